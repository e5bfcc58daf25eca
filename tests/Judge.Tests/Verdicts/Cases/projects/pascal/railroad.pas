// Verdict: AC
uses Parts;
{$I three.inc}
begin
  writeln(Three + Zero);
end.
