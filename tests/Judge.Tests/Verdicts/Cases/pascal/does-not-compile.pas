// Verdict: CE
// Compiler: does-not-compile.pas(4,11): error: Identifier not found "summ"
begin
  writeln(summ);
end.
