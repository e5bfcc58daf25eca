using Judge.Core.Records;

namespace Judge.Core.Languages.Shared;

/// <summary>An executor that keeps a runner from one input to the next, for as long as that can serve.</summary>
internal abstract class ReusingExecutor<TRunner>(CompiledProgram program, Limits limits) : Executor(program, limits)
    where TRunner : ProgramRunner
{
    private TRunner? kept;

    public override async Task<Execution> GlanceAsync(byte[] input, long timeLimitMs, CancellationToken cancellation)
    {
        // A runner that is interrupted in any step is in an unknown state, and is not used again.
        var runner = kept;
        kept = null;
        try
        {
            if (runner is not null && (runner.IsSpent || !await RecycleAsync(runner, cancellation)))
            {
                await runner.DisposeAsync();
                runner = null;
            }

            if (runner is null)
            {
                runner = await StartAsync();
                await PrepareAsync(runner, cancellation);
            }

            var execution = await runner.ExecuteAsync(input, Program.Form is not null, timeLimitMs, cancellation);
            (kept, runner) = (runner, null);
            return execution;
        }
        finally
        {
            await (runner?.DisposeAsync() ?? default);
        }
    }

    public override async ValueTask DisposeAsync()
    {
        await (kept?.DisposeAsync() ?? default);
        await base.DisposeAsync();
    }

    protected abstract Task<TRunner> StartAsync();

    protected virtual Task PrepareAsync(TRunner runner, CancellationToken cancellation) =>
        runner.WaitUntilReadyAsync(cancellation);

    /// <summary>Gets a runner ready for another input. Returns false if it cannot serve one.</summary>
    protected virtual Task<bool> RecycleAsync(TRunner runner, CancellationToken cancellation) => Task.FromResult(true);
}
