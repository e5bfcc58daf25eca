using Judge.Core.Languages.Shared;
using Judge.Core.Records;

namespace Judge.Core.Languages.CSharp;

/// <summary>
/// Takes the quickest way that can be trusted with the outcome. A warm runner may only say "passed, with room to
/// spare", so that no verdict depends on what ran before. A fresh fork may also say "wrong" or "threw". Only a new
/// runtime decides where a limit is near, or the process itself dies.
/// </summary>
internal sealed class CSharpExecutor(CSharpProgram compiled, RunnerPool pool, Limits limits, bool strict, Call? call)
    : ReusingExecutor<CSharpRunner>(compiled, limits)
{
    // A program that came close to a limit will do so again on inputs as large. Those go straight to a new runtime.
    private long smallestCloseCall = call is not null || compiled.Image.NeedsOwnProcess ? 0 : long.MaxValue;

    public override async Task<(Execution Execution, T Assessment)> ExecuteAsync<T>(
        byte[] input, Func<Execution, Task<T>> assess, Func<T, bool> hasPassed, CancellationToken cancellation)
    {
        if (!strict && input.Length < smallestCloseCall
            && Clear(await GlanceAsync(input, TimeLimitMs / 2, cancellation)) is { Verdict: Verdict.AC } warm
            && await assess(warm) is var assessment && hasPassed(assessment))
        {
            return (warm, assessment);
        }

        var settled = input.Length < smallestCloseCall
            ? Clear(await ExecuteOnceAsync(pool.TakeForkAsync(), input, TimeLimitMs / 2, cancellation))
            : null;
        settled = settled is { Verdict: Verdict.AC or Verdict.OLE } or { Threw: true }
            ? settled
            : await ExecuteOnceAsync(pool.StartAsync(call), input, TimeLimitMs, cancellation);
        return (settled, await assess(settled));

        Execution? Clear(Execution trial)
        {
            var isClose = trial.Verdict is Verdict.TLE or Verdict.MLE || trial.MemoryKb > Limits.MemoryKb / 2;
            smallestCloseCall = isClose ? input.Length : smallestCloseCall;
            return isClose ? null : trial;
        }
    }

    public override Task<Execution> GlanceAsync(byte[] input, long timeLimitMs, CancellationToken cancellation) =>
        call is not null || compiled.Image.NeedsOwnProcess
            ? ExecuteOnceAsync(pool.StartAsync(call), input, timeLimitMs, cancellation)
            : base.GlanceAsync(input, timeLimitMs, cancellation);

    protected override Task<CSharpRunner> StartAsync() => pool.TakeForkAsync();

    protected override Task PrepareAsync(CSharpRunner runner, CancellationToken cancellation) =>
        runner.LoadAsync(compiled.Image, reusable: true, cancellation);

    protected override Task<bool> RecycleAsync(CSharpRunner runner, CancellationToken cancellation) =>
        runner.RecycleAsync(cancellation);

    private async Task<Execution> ExecuteOnceAsync(
        Task<CSharpRunner> starting, byte[] input, long timeLimitMs, CancellationToken cancellation)
    {
        await using var runner = await starting;
        await runner.LoadAsync(compiled.Image, reusable: false, cancellation);
        return await runner.ExecuteAsync(input, compiled.Form is not null, timeLimitMs, cancellation);
    }
}
