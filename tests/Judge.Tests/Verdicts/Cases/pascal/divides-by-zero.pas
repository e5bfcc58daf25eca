// Verdict: RE
// Message: exited with code 200: division by zero
var n: longint;
begin
  readln(n);
  writeln(3 div (n - 4));
end.
