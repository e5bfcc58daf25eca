using Judge.Core.Compiling;
using Judge.Core.Records;

namespace Judge.Core.Running;

/// <summary>
/// Runs one solution on one input after another. A warm runner may only ever say "passed, with room to spare". All else
/// is settled by a fresh process, so that no verdict depends on what ran before.
/// </summary>
internal sealed class Executor(RunnerPool pool, Executable executable, long timeLimitMs, bool strict) : IAsyncDisposable
{
    private RunnerProcess? warm;

    // A solution that came close to a limit will do so again on inputs as large. Those skip the warm run.
    private long smallestCloseCall = strict ? 0 : long.MaxValue;

    public Executable Executable => executable;

    /// <summary>Returns the run that counts, and what <paramref name="assess"/> made of it.</summary>
    public async Task<(Execution Execution, T Assessment)> RunAsync<T>(
        byte[] input, Func<Execution, Task<T>> assess, Func<T, bool> hasPassed, CancellationToken cancellation)
    {
        if (executable is ManagedExecutable && input.Length < smallestCloseCall)
        {
            var trial = await RunWarmAsync(input, timeLimitMs / 2, cancellation);
            if (trial.Verdict is Verdict.TLE or Verdict.MLE || trial.MemoryKb > pool.MemoryKb / 2)
            {
                smallestCloseCall = input.Length;
            }
            else if (trial.Verdict == Verdict.AC && await assess(trial) is var assessment && hasPassed(assessment))
            {
                return (trial, assessment);
            }
        }

        var settled = await RunFreshAsync(input, cancellation);
        return (settled, await assess(settled));
    }

    /// <summary>Runs without checking the answer.</summary>
    public async Task<Execution> RunAsync(byte[] input, CancellationToken cancellation) =>
        (await RunAsync(input, Task.FromResult, _ => true, cancellation)).Execution;

    /// <summary>A quick look, which no verdict may rest on.</summary>
    public async Task<Execution> RunWarmAsync(byte[] input, long limitMs, CancellationToken cancellation)
    {
        // A runner that is interrupted in any step is in an unknown state, and is not used again.
        var runner = warm;
        warm = null;
        try
        {
            if (runner is not null && !await runner.RecycleAsync(cancellation))
            {
                await runner.DisposeAsync();
                runner = null;
            }

            runner ??= await pool.TakeAsync(executable, reusable: true, cancellation);
            var execution = await runner.RunAsync(input, executable.Form is not null, limitMs, cancellation);
            (warm, runner) = (runner, null);
            return execution;
        }
        finally
        {
            await (runner?.DisposeAsync() ?? default);
        }
    }

    public async Task<Execution> RunFreshAsync(byte[] input, CancellationToken cancellation)
    {
        // The native host starts a new process for every run.
        if (executable is NativeExecutable)
        {
            return await RunWarmAsync(input, timeLimitMs, cancellation);
        }

        await using var runner = await pool.TakeAsync(executable, reusable: false, cancellation);
        return await runner.RunAsync(input, executable.Form is not null, timeLimitMs, cancellation);
    }

    public ValueTask DisposeAsync() => warm?.DisposeAsync() ?? default;
}
