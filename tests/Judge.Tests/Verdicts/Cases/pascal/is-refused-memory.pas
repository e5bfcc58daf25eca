// Verdict: MLE
var table: array of byte;
begin
  setlength(table, int64(1) shl 46);
  writeln(3);
end.
