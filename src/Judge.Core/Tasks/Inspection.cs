namespace Judge.Core.Tasks;

/// <summary>What a format found in a task's tests.</summary>
/// <param name="Claims">What must be true of them.</param>
/// <param name="Tests">All tests; null if they are too faulty for anything to be judged on them.</param>
internal sealed record Inspection(IReadOnlyList<Claim> Claims, TestSet? Tests)
{
    /// <summary>Whether each answer is a right output, and the checker may be expected to refuse junk.</summary>
    public bool ProbesChecker { get; init; }
}
