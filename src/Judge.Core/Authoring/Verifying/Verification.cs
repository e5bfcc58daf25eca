using Judge.Core.Records;
using Judge.Core.Tasks;

namespace Judge.Core.Authoring.Verifying;

/// <summary>What <c>verify</c> found: each claim with its faults, and each solution with its result.</summary>
internal sealed record Verification(
    IReadOnlyList<Claim> Claims, IReadOnlyList<(TaskSolution Solution, SolutionResult Result)> Solutions)
{
    public bool HasPassed => Claims.All(claim => claim.Faults.Count == 0);
}
