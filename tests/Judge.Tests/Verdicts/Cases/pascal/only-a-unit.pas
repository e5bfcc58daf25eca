// Verdict: CE
unit solution;
interface
implementation
end.
