using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Reports.Html;

internal sealed record FailureCard(TestResult Test, Badge Badge, string Subtasks, Drawing? Drawing)
{
    public static FailureCard Of(Failure failure) => new(
        failure.Test,
        Badge.Of(failure.Test.Verdict),
        Quantity.Subtasks(failure.Subtasks),
        failure.Test.Explanation?.Picture is { } picture ? Drawing.Of(picture) : null);
}
