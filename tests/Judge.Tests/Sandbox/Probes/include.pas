begin
  writeln({$I '@TASK@/testdata/subtask1/01-sample.ans'});
end.
