// Verdict: TLE
// Options: --time-limit 300ms
begin
  while true do;
end.
