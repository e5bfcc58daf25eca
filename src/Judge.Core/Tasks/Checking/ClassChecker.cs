using System.Text;
using Judge.Core.Files;
using Judge.Core.Records;
using Judge.Sdk;

namespace Judge.Core.Tasks.Checking;

/// <summary>A task's <see cref="IChecker"/>.</summary>
internal sealed class ClassChecker(TaskPart<IChecker> part) : IOutputChecker
{
    public async Task<Dictionary<int, Check>> CheckAsync(
        TestCase test, IReadOnlyList<int> subtasks, byte[] output, CancellationToken cancellation)
    {
        if (TextFile.DecodeOutput(output) is not { } text)
        {
            return subtasks.ToDictionary(id => id, _ => new Check(Verdict.WA, "the output is not text."));
        }

        var expected = Encoding.UTF8.GetString(await test.ReadAnswerAsync(cancellation));
        var checks = new Dictionary<int, Check>();
        foreach (var subtask in subtasks)
        {
            // Few checkers look at the input, so it is not read for them ahead.
            var attempt = new Attempt(
                subtask,
                expected,
                text,
                () => new(test.ReadInputAsync(cancellation).GetAwaiter().GetResult(), strict: true));
            try
            {
                var result = await part.CallAsync(checker => checker.Check(attempt), cancellation);
                checks[subtask] = Check.OfShare(result.Share, result.Message);
            }
            catch (JudgeFailureException failure)
            {
                checks[subtask] = new(Verdict.JE, failure.Message);
            }
        }

        return checks;
    }

    public ValueTask DisposeAsync() => default;
}
