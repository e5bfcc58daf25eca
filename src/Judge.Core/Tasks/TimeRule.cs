using Judge.Core.Languages;
using Judge.Core.Tasks.Scoring;

namespace Judge.Core.Tasks;

/// <summary>The time limit is the least multiple of a step that is some times as long as solutions take.</summary>
/// <param name="Factor">How many times as long.</param>
/// <param name="StepMs">The step.</param>
/// <param name="Witnesses">The solutions.</param>
internal sealed record TimeRule(decimal Factor, long StepMs, IReadOnlyList<TimeRule.Witness> Witnesses)
{
    /// <summary>The hash of what else the times depend on, such as an interactor.</summary>
    public string Setting { get; init; } = "";

    public long LimitFor(long slowestMs) => Math.Max((long)Math.Ceiling(slowestMs * Factor / StepMs), 1) * StepMs;

    /// <summary>A solution, the tests on which it must not run out of time, and whether it may crash there.</summary>
    internal sealed record Witness(Solution Solution, IReadOnlySet<Place> Tests, bool MayCrash);
}
