using System.Collections.Concurrent;
using Judge.Core.Languages;

namespace Judge.Core.Tasks;

/// <summary>An input with its answer. A test that several subtasks share is one of these.</summary>
/// <param name="inputBytes">The input's size.</param>
/// <param name="readInput">
/// Gets the input. It is read again at each need, as all inputs together are too large to keep.
/// </param>
/// <param name="readAnswer">Gets the reference solution's output.</param>
/// <param name="keepsArguments">Whether the parsed input may be kept for later solutions.</param>
internal sealed class TestCase(
    long inputBytes, Func<CancellationToken, Task<byte[]>> readInput, Func<CancellationToken, Task<string>> readAnswer,
    bool keepsArguments)
{
    private readonly ConcurrentDictionary<FunctionForm, byte[]> arguments = new(ReferenceEqualityComparer.Instance);
    private string? answer;
    private bool wasFed;

    public long InputBytes => inputBytes;

    public static TestCase Of(byte[] input, string answer) =>
        new(input.Length, _ => Task.FromResult(input), _ => Task.FromResult(answer), keepsArguments: true);

    public Task<byte[]> ReadInputAsync(CancellationToken cancellation) => readInput(cancellation);

    public async Task<string> ReadAnswerAsync(CancellationToken cancellation) =>
        answer ??= await readAnswer(cancellation);

    /// <summary>What a solution of this form finds on its standard input.</summary>
    public async Task<byte[]> FeedAsync(TaskCode code, FunctionForm? form, CancellationToken cancellation)
    {
        if (form is not null && arguments.TryGetValue(form, out var kept))
        {
            return kept;
        }

        var feed = await Feed.MakeAsync(code, await readInput(cancellation), form, cancellation);

        // Most runs judge one solution, and would fill memory for nothing.
        if (form is not null && keepsArguments && wasFed)
        {
            arguments[form] = feed;
        }

        wasFed = true;
        return feed;
    }
}
