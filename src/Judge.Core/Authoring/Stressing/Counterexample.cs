using Judge.Core.Files;
using Judge.Core.Records;

namespace Judge.Core.Authoring.Stressing;

/// <summary>An input that a solution fails.</summary>
/// <param name="Case">The input.</param>
/// <param name="Subtasks">The subtasks by whose rule it fails.</param>
/// <param name="Failure">How it fails in the first of them.</param>
internal sealed record Counterexample(StressCase Case, IReadOnlyList<int> Subtasks, TestResult Failure)
{
    /// <summary>A large input that merely costs too much has no small cause to be found in it.</summary>
    public bool CanShrink => Case.IsSmall || Failure.Verdict is not (Verdict.TLE or Verdict.MLE);

    public bool IsSimplerThan(Counterexample other) =>
        (Case.Lines, Case.Input.Length).CompareTo((other.Case.Lines, other.Case.Input.Length)) < 0;

    /// <summary>Keeps an input that is too long to print, and returns its path.</summary>
    public string SaveIn(Cache cache)
    {
        var path = cache.Hold(Shelf.Failing, Sha256.Of(Case.Input)[..12] + ".in");
        AtomicFile.Write(path, Case.Input, durable: false);
        cache.Count(Case.Input.Length);
        return path;
    }
}
