using Judge.Core.Files;
using Judge.Core.Languages.CSharp.Protocol;
using Judge.Core.Processes;

namespace Judge.Core.Languages.CSharp;

/// <summary>
/// The judge's side of a Roslyn process that ends with it. A source that hangs or crashes that costs only a restart.
/// </summary>
internal sealed class OwnCompiler(Cache cache, SandboxState sandbox) : IAsyncDisposable
{
    private const string Advice = "Simplify deeply nested or very long expressions.";

    // CPU time, so that a busy machine gives the same verdict.
    private static readonly TimeSpan SolutionTimeLimit = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan TaskTimeLimit = TimeSpan.FromSeconds(60);

    private static readonly TimeSpan StartPatience = TimeSpan.FromSeconds(120);

    private readonly SemaphoreSlim turn = new(1);
    private StartupProfile? profile;
    private Task<ChildProcess>? starting;
    private bool isReady;

    public void Prestart() => starting ??= StartAsync(profile = new(cache));

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        turn.Dispose();
    }

    private Task<ChildProcess> StartAsync(StartupProfile known) => OperatingSystem.IsLinux()
        ? Nursery.Common.LaunchAsync(Roslyn.Confine(sandbox.IsOn, known))
        : DotNet.StartAsync(Roslyn.Assembly, [known.Path], Roslyn.Settings);

    private async Task<int> StopAsync()
    {
        var process = starting;
        using var oldProfile = profile;
        (starting, profile, isReady) = (null, null, false);
        return process is null ? 0 : await (await process).StopAsync();
    }

    /// <summary>Returns the reply, or else what the source did to the compiler.</summary>
    public async Task<(BinaryReader? Frame, string Failure)> AskAsync(
        CompileRequest request, CancellationToken cancellation)
    {
        await turn.WaitAsync(cancellation);
        try
        {
            var process = await ReadyAsync(cancellation);
            var limit = request.Job == CompileJob.TaskCode ? TaskTimeLimit : SolutionTimeLimit;
            var meter = new ProcessMeter(process.Id);
            process.Send(Frame.Of(request.Write));
            var reply = Task.Run(() => Frame.Read(process.Output), CancellationToken.None);
            while (!await reply.EndsWithinAsync(TimeSpan.FromMilliseconds(100), cancellation))
            {
                if (meter.Read() is var usage && (usage.Cpu + usage.Asleep > limit || usage.Elapsed > 20 * limit))
                {
                    await StopAsync();
                    return (null, $"the compiler did not finish within {limit.TotalSeconds} s. {Advice}");
                }
            }

            if (await reply is { } frame)
            {
                profile!.Note(compiledSolution: request.Job == CompileJob.Solution);
                return (frame, "");
            }

            // SIGHUP, SIGINT, SIGQUIT, SIGKILL and SIGTERM, none of which a source can cause.
            return await StopAsync() - 128 is 1 or 2 or 3 or 9 or 15
                ? throw new JudgeFailureException("the compiler was killed from outside.")
                : (null, $"the compiler ran out of stack or memory on this file. {Advice}");
        }
        catch (OperationCanceledException)
        {
            await StopAsync();
            throw;
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task<ChildProcess> ReadyAsync(CancellationToken cancellation)
    {
        Prestart();
        var process = await starting!;
        if (!isReady && Task.Run(() => Frame.Read(process.Output)) is var greeting
            && (!await greeting.EndsWithinAsync(StartPatience, cancellation) || await greeting is null))
        {
            throw new JudgeFailureException(
                $"the compiler did not start (exit code {await StopAsync()}). {process.Errors}");
        }

        isReady = true;
        return process;
    }
}
