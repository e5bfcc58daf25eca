// Verdict: AC
program Railroad;
uses Math, SysUtils;
var n: longint;
begin
  readln(n);
  writeln(IntToStr(Min(n, 3)));
end.
