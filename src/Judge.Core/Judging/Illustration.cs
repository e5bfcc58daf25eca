using System.Text;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Sdk;

namespace Judge.Core.Judging;

/// <summary>
/// Adds to a failure what a person needs to follow it by hand, if the input is small enough for that.
/// </summary>
internal static class Illustration
{
    private const int MaxInputBytes = 1024;
    private const int MaxInputLines = 21;
    private const int MaxItems = 200;

    public static async Task<TestResult> AddAsync(
        TaskModel task, TestCase test, TestResult result, IListener listener, CancellationToken cancellation)
    {
        var input = test.InputBytes > MaxInputBytes
            ? null
            : Encoding.UTF8.GetString(await test.ReadInputAsync(cancellation));
        if (input is null || input.Count('\n') > MaxInputLines)
        {
            return result;
        }

        try
        {
            return result with
            {
                Input = input,
                Explanation = task.Explainer is { } part
                    ? await part.CallAsync(explainer => Complete(explainer.Explain(new(input))), cancellation)
                    : null,
            };
        }
        catch (JudgeFailureException failure)
        {
            // The verdict does not rest on the explanation.
            listener.Warn(failure.Message);
            return result with { Input = input };
        }
    }

    private static Explanation Complete(Explanation lazy) => lazy with
    {
        Rows = [.. lazy.Rows.Take(MaxItems)],
        Picture = lazy.Picture is not { } picture ? null : picture with
        {
            // JSON has no way to write the other numbers.
            Strokes =
            [
                .. picture.Strokes.Take(MaxItems)
                    .Where(stroke => double.IsFinite(stroke.X1 + stroke.Y1 + stroke.X2 + stroke.Y2)),
            ],
        },
    };
}
