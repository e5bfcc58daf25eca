// Verdict: MLE
var first, second: array[1..200000000] of int64; n: longint;
begin
  read(n);
  fillchar(first, sizeof(first), n); fillchar(second, sizeof(second), n);
  writeln(first[n] + second[n]);
end.
