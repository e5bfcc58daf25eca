// Verdict: AC
uses Parts;
begin
  writeln(Three);
end.
