using Judge.Core.Records;

namespace Judge.Core.Reports.Html;

internal sealed record SubtaskCard(SubtaskResult Result, string Description, Badge Badge)
{
    public bool ShowsPoints => Result.Verdict == Verdict.AC || Result.Score != 0;

    public bool HasMaximum => Result.Score <= Result.MaxScore;

    public static SubtaskCard Of(SubtaskResult result, Subtask subtask) => new(
        result,
        subtask.Description,
        result.IsPartial() ? Badge.Of(result.Verdict).AsPartial() : Badge.Of(result.Verdict));
}
