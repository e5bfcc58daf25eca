// Verdict: AC
function depth(n: longint): longint;
begin
  if n = 0 then depth := 0 else depth := depth(n - 1) + 1;
end;
begin
  writeln(depth(1000000) - 999997);
end.
