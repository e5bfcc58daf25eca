using Judge.Core.Records;

namespace Judge.Core.Reports.Html;

internal sealed record SubtaskCard(SubtaskResult Result, string Description, Badge Badge)
{
    public static SubtaskCard Of(SubtaskResult result, Subtask subtask) =>
        new(result, subtask.Description, Badge.Of(result.Verdict));
}
