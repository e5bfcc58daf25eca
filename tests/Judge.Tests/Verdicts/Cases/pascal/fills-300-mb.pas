// Verdict: MLE
var table: array[1..300000000] of byte;
begin
  fillchar(table, sizeof(table), 3);
  writeln(table[7]);
end.
