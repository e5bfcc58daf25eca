using Judge.Core.Tasks.Scoring;

namespace Judge.Core.Tasks.Stored;

/// <summary>A test that comes as files.</summary>
/// <param name="Place">Its subtask, and its name there.</param>
/// <param name="Input">The path of its input in the task.</param>
/// <param name="Answer">That of its answer; null if an interactor needs none.</param>
internal sealed record StoredTest(Place Place, string Input, string? Answer)
{
    public IReadOnlyList<string> CheckerArguments { get; init; } = [];
}
