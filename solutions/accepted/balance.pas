// Expected: 1=AC 2=AC 3=AC 4=AC
// The reference's method as a whole program. Each of the 2n speeds is packed with its place, and so is each gap.
program Balance;
{$mode objfpc}

var
  n, i, surplus, count: longint;
  ends, gaps, spare: array[0..400000] of int64;
  parent: array[0..200000] of longint;
  s, t, width, total: int64;

procedure Sort(var a: array of int64; low, high: longint);
var
  middle, left, right, k: longint;
begin
  if high - low < 2 then exit;
  middle := (low + high) div 2;
  Sort(a, low, middle);
  Sort(a, middle, high);
  left := low;
  right := middle;
  for k := low to high - 1 do
    if (right = high) or ((left < middle) and (a[left] <= a[right])) then
    begin spare[k] := a[left]; inc(left) end
    else
    begin spare[k] := a[right]; inc(right) end;
  for k := low to high - 1 do a[k] := spare[k];
end;

function Find(x: longint): longint;
begin
  while parent[x] <> x do
  begin
    parent[x] := parent[parent[x]];
    x := parent[x];
  end;
  Result := x;
end;

// Joins the sections at both ends of a gap.
function Join(gap: longint): boolean;
var
  a, b: longint;
begin
  a := Find(longint(ends[gap - 1]) mod n);
  b := Find(longint(ends[gap]) mod n);
  parent[a] := b;
  Result := a <> b;
end;

begin
  read(n);
  for i := 0 to n - 1 do
  begin
    read(s, t);
    ends[i] := s shl 32 + i;
    ends[n + i] := t shl 32 + n + i;
    parent[i] := i;
  end;
  Sort(ends, 0, 2 * n);

  surplus := -1;
  for i := 1 to 2 * n - 1 do
  begin
    if longint(ends[i - 1]) < n then inc(surplus) else dec(surplus);
    width := ends[i] shr 32 - ends[i - 1] shr 32;
    if surplus = 0 then
    begin gaps[count] := width shl 32 + i; inc(count) end
    else
    begin
      if surplus > 0 then total := total + surplus * width;
      Join(i);
    end;
  end;

  Sort(gaps, 0, count);
  for i := 0 to count - 1 do
    if Join(longint(gaps[i])) then total := total + gaps[i] shr 32;
  writeln(total);
end.
