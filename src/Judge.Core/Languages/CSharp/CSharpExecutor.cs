using Judge.Core.Languages.Shared;
using Judge.Core.Records;

namespace Judge.Core.Languages.CSharp;

/// <summary>
/// A warm runner may only ever say "passed, with room to spare". All else is settled by a fresh process, so that no
/// verdict depends on what ran before.
/// </summary>
internal sealed class CSharpExecutor(CSharpProgram compiled, RunnerPool pool, Limits limits, bool strict, Call? call)
    : ReusingExecutor<CSharpRunner>(compiled, limits)
{
    // A program that came close to a limit will do so again on inputs as large. Those skip the warm runner.
    private long smallestCloseCall = strict || call is not null || compiled.Image.NeedsOwnProcess ? 0 : long.MaxValue;

    public override async Task<(Execution Execution, T Assessment)> ExecuteAsync<T>(
        byte[] input, Func<Execution, Task<T>> assess, Func<T, bool> hasPassed, CancellationToken cancellation)
    {
        if (input.Length < smallestCloseCall)
        {
            var trial = await GlanceAsync(input, TimeLimitMs / 2, cancellation);
            if (trial.Verdict is Verdict.TLE or Verdict.MLE || trial.MemoryKb > Limits.MemoryKb / 2)
            {
                smallestCloseCall = input.Length;
            }
            else if (trial.Verdict == Verdict.AC && await assess(trial) is var assessment && hasPassed(assessment))
            {
                return (trial, assessment);
            }
        }

        var settled = await ExecuteFreshAsync(input, TimeLimitMs, cancellation);
        return (settled, await assess(settled));
    }

    public override Task<Execution> GlanceAsync(byte[] input, long timeLimitMs, CancellationToken cancellation) =>
        call is not null || compiled.Image.NeedsOwnProcess
            ? ExecuteFreshAsync(input, timeLimitMs, cancellation)
            : base.GlanceAsync(input, timeLimitMs, cancellation);

    protected override Task<CSharpRunner> StartAsync() => pool.TakeAsync();

    protected override Task PrepareAsync(CSharpRunner runner, CancellationToken cancellation) =>
        runner.LoadAsync(compiled.Image, reusable: true, cancellation);

    protected override Task<bool> RecycleAsync(CSharpRunner runner, CancellationToken cancellation) =>
        runner.RecycleAsync(cancellation);

    private async Task<Execution> ExecuteFreshAsync(byte[] input, long timeLimitMs, CancellationToken cancellation)
    {
        await using var runner = await pool.TakeAsync(call);
        await runner.LoadAsync(compiled.Image, reusable: false, cancellation);
        return await runner.ExecuteAsync(input, compiled.Form is not null, timeLimitMs, cancellation);
    }
}
