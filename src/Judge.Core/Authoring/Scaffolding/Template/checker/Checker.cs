using Judge.Sdk;

namespace LongestRun;

/// <summary>Compares word by word, which suits any task that has one right answer.</summary>
internal sealed class Checker : IChecker
{
    public CheckResult Check(Attempt attempt) =>
        Attempt.Tokens(attempt.Output).SequenceEqual(Attempt.Tokens(attempt.Expected))
            ? CheckResult.Accepted
            : CheckResult.Wrong("the output differs from the answer.");
}
