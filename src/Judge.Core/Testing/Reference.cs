using System.Collections.Concurrent;
using Judge.Core.Compiling;
using Judge.Core.Files;
using Judge.Core.Records;
using Judge.Core.Running;
using Judge.Core.Tasks;

namespace Judge.Core.Testing;

/// <summary>
/// The solution that gives the answers. It is compiled at the first need, and called from any thread.
/// </summary>
internal sealed class Reference(
    Problem problem, TaskCode code, SolutionBuilder builder, SandboxState sandbox) : IAsyncDisposable
{
    // An answer must not depend on the limits in force. `verify` holds the reference to the real ones.
    private const long TimeLimitMs = 60_000;
    private const long LeastMemoryKb = 1 << 20;

    private readonly RunnerPool pool = new(new(Math.Max(problem.Limits.MemoryKb, LeastMemoryKb), sandbox));
    private readonly ConcurrentBag<Executor> idle = [];
    private Build? build;

    public Source Source { get; } = Source.Read(problem.ReferenceFile);

    /// <param name="input">A valid input.</param>
    /// <param name="inputName">What an error calls it.</param>
    /// <param name="cancellation">Stops the run.</param>
    public async Task<string> AnswerAsync(byte[] input, string inputName, CancellationToken cancellation)
    {
        var executor = idle.TryTake(out var free)
            ? free
            : new(pool, await CompileAsync(cancellation), Math.Max(problem.Limits.TimeMs, TimeLimitMs), strict: false);
        try
        {
            var run = await executor.RunAsync(
                await Feed.MakeAsync(code, input, executor.Executable.Form, cancellation), cancellation);
            var (output, cause) = run.Verdict == Verdict.AC
                ? (TextFile.DecodeOutput(run.Answer), "its output is not text.")
                : (null, run.Message);
            return output?.ReplaceLineEndings("\n") ?? throw new JudgeFailureException(
                $"the reference solution, {Source.Name}, failed on {inputName}: {cause}");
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

    public async ValueTask DisposeAsync()
    {
        await RestAsync();
        await pool.DisposeAsync();
    }

    private async Task<Executable> CompileAsync(CancellationToken cancellation) =>
        (build ??= await builder.BuildAsync(Source, cancellation)) as Executable
            ?? throw new BadInputException(
                $"the reference solution does not compile.\n{((CompileFailure)build).Output}");
}
