using System.Collections.Concurrent;
using System.Text;
using Judge.Core.Languages;
using Judge.Sdk;

namespace Judge.Core.Tasks;

/// <summary>
/// An input with its answer. A test that several subtasks share is one of these. Both are read again at each need, as
/// all tests together are too large to keep.
/// </summary>
/// <param name="inputBytes">The input's size.</param>
/// <param name="readInput">Gets the input.</param>
/// <param name="readAnswer">Gets the answer: a right output, or whatever else the checker wants to know.</param>
/// <param name="keepsArguments">Whether the parsed input may be kept for later solutions.</param>
internal sealed class TestCase(
    long inputBytes, Func<CancellationToken, Task<byte[]>> readInput, Func<CancellationToken, Task<byte[]>> readAnswer,
    bool keepsArguments)
{
    private const int MaxKeptAnswerBytes = 1 << 10;
    private readonly ConcurrentDictionary<FunctionForm, byte[]> arguments = new(ReferenceEqualityComparer.Instance);
    private byte[]? shortAnswer;
    private bool wasFed;

    public long InputBytes => inputBytes;

    /// <summary>What the checker is told with this test, beside what it is told with the subtask.</summary>
    public IReadOnlyList<string> CheckerArguments { get; init; } = [];

    public static TestCase Of(byte[] input, string answer) => Of(input, Encoding.UTF8.GetBytes(answer), []);

    public static TestCase Of(byte[] input, byte[] answer, IReadOnlyList<string> checkerArguments) =>
        new(input.Length, _ => Task.FromResult(input), _ => Task.FromResult(answer), keepsArguments: true)
        {
            CheckerArguments = checkerArguments,
        };

    public Task<byte[]> ReadInputAsync(CancellationToken cancellation) => readInput(cancellation);

    public async Task<byte[]> ReadAnswerAsync(CancellationToken cancellation)
    {
        var answer = shortAnswer ?? await readAnswer(cancellation);
        shortAnswer = answer.Length <= MaxKeptAnswerBytes ? answer : null;
        return answer;
    }

    /// <summary>What a solution of this form finds on its standard input.</summary>
    public async Task<byte[]> FeedAsync(TaskPart<IGrader>? grader, FunctionForm? form, CancellationToken cancellation)
    {
        if (form is not null && arguments.TryGetValue(form, out var kept))
        {
            return kept;
        }

        var feed = await Feed.MakeAsync(grader, await readInput(cancellation), form, cancellation);

        // Most runs judge one solution, and would fill memory for nothing.
        if (form is not null && keepsArguments && wasFed)
        {
            arguments[form] = feed;
        }

        wasFed = true;
        return feed;
    }
}
