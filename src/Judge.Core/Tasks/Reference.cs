using System.Collections.Concurrent;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Tasks;

/// <summary>
/// The solution that gives the answers. It is compiled at the first need, and called from any thread.
/// </summary>
internal sealed class Reference(Solution solution, TaskModel task) : IAsyncDisposable
{
    // An answer must not depend on the limits in force. `verify` holds the reference to the real ones.
    private const long LeastTimeMs = 60_000;
    private const long LeastMemoryKb = 1 << 20;

    private readonly Limits limits = new(
        Math.Max(task.Limits.For(solution.Language).TimeMs, LeastTimeMs),
        Math.Max(task.Limits.Usual.MemoryKb, LeastMemoryKb))
    {
        OutputKb = task.Limits.Usual.OutputKb,
    };

    private readonly ConcurrentBag<Executor> idle = [];
    private Build? build;

    public Solution Solution => solution;

    public Task<string> AnswerAsync(byte[] input, string inputName, CancellationToken cancellation) =>
        AnswerAsync(input, inputName, onParsed: null, cancellation);

    /// <param name="input">A valid input.</param>
    /// <param name="inputName">What an error calls it.</param>
    /// <param name="onParsed">Is given the arguments, if the solution is a function.</param>
    /// <param name="cancellation">Stops the execution.</param>
    public async Task<string> AnswerAsync(
        byte[] input, string inputName, Action<FunctionForm, byte[]>? onParsed, CancellationToken cancellation)
    {
        // Its output would be one side of a conversation.
        if (task.Interactor is not null)
        {
            return "";
        }

        var executor = idle.TryTake(out var free) ? free : (await CompileAsync(cancellation)).NewExecutor(limits);
        try
        {
            var feed = await Feed.MakeAsync(task.Grader, input, executor.Program.Form, cancellation);
            if (executor.Program.Form is { } form)
            {
                onParsed?.Invoke(form, feed);
            }

            var execution = await executor.ExecuteAsync(feed, cancellation);
            var (output, cause) = execution.Verdict == Verdict.AC
                ? (TextFile.DecodeOutput(execution.Answer), "its output is not text.")
                : (null, execution.Message);
            return output?.ReplaceLineEndings("\n") ?? throw new JudgeFailureException(
                $"the reference solution, {solution.Name}, failed on {inputName}: {cause}");
        }
        finally
        {
            idle.Add(executor);
        }
    }

    /// <summary>Ends its runners. It starts new ones if it is asked again.</summary>
    public async Task RestAsync()
    {
        while (idle.TryTake(out var executor))
        {
            await executor.DisposeAsync();
        }
    }

    public async ValueTask DisposeAsync() => await RestAsync();

    private async Task<CompiledProgram> CompileAsync(CancellationToken cancellation) =>
        (build ??= await solution.Language.BuildAsync(solution, task.Contract, cancellation)) as CompiledProgram
            ?? throw new BadInputException(
                $"the reference solution does not compile.\n{((CompileFailure)build).Output}");
}
