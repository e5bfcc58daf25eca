using Judge.Core.Files;
using Judge.Core.Languages.CSharp.Protocol;
using Judge.Core.Languages.Shared;
using Judge.Core.Processes;
using Judge.Runner.Sandbox;

namespace Judge.Core.Languages.CSharp;

/// <summary>
/// The judge's side of the one warm Roslyn process. A source that hangs or crashes it costs only a restart.
/// </summary>
internal sealed class CSharpCompiler(CompileCache cache, SandboxState sandbox) : IAsyncDisposable
{
    private const string Assembly = "Judge.Compiler.dll";
    private const long HeapLimitBytes = 1L << 30;
    private const string Advice = "Simplify deeply nested or very long expressions.";

    // CPU time, so that a busy machine gives the same verdict.
    private static readonly TimeSpan SolutionTimeLimit = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan TaskTimeLimit = TimeSpan.FromSeconds(60);

    private static readonly TimeSpan StartPatience = TimeSpan.FromSeconds(120);

    private static readonly string Version =
        $"{Sha256.Of(File.ReadAllBytes(DotNet.PathOf(Assembly)))} {typeof(CompileRequest).Module.ModuleVersionId} "
        + $"{typeof(Sdk.IChecker).Module.ModuleVersionId} {Environment.Version}";

    private readonly SemaphoreSlim turn = new(1);
    private StartupProfile? profile;
    private Task<ChildProcess>? starting;
    private bool isReady;

    /// <summary>Lets Roslyn load while the judge does other work.</summary>
    public void Prestart() => starting ??= StartAsync((profile = new(cache, Sha256.Of("profile", Version))).Path);

    /// <param name="request">What to compile.</param>
    /// <param name="keep">Whether the result is worth a place in the cache.</param>
    /// <param name="cancellation">Ends the wait, and the compiler if it is at work.</param>
    public async Task<CompileReply> CompileAsync(CompileRequest request, bool keep, CancellationToken cancellation)
    {
        var key = Sha256.Of(Sha256.Of(Frame.ToBytes(request.Write)), Version);
        if (keep && cache.TryGet(key) is { } cached)
        {
            return CompileReply.Read(new BinaryReader(new MemoryStream(cached)));
        }

        var (frame, failure) = await AskAsync(request, cancellation);
        var reply = frame is null ? CompileReply.Failure(CompileError.Of(failure)) : CompileReply.Read(frame);

        // A compiler that ran out of time or memory may do better another time.
        if (keep && frame is not null)
        {
            cache.Put(key, Frame.ToBytes(reply.Write));
        }

        return reply;
    }

    public async Task<Mutation[]> ListMutationsAsync(SourceFile source, CancellationToken cancellation)
    {
        var (frame, failure) = await AskAsync(
            new(CompileJob.ListMutations, [new(source.Name, source.Text)], []), cancellation);
        return frame?.ReadList(() => Mutation.Read(frame))
            ?? throw new JudgeFailureException($"{source.Path}: {failure}");
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        turn.Dispose();
    }

    private Task<ChildProcess> StartAsync(string profilePath)
    {
        string[] settings = [$"DOTNET_GCHeapHardLimit={HeapLimitBytes:x}", $"DOTNET_GCgen0size={32 << 20:x}"];
        if (!OperatingSystem.IsLinux())
        {
            return DotNet.StartAsync(Assembly, [profilePath], settings);
        }

        return DotNet.LaunchAsync(new()
        {
            Role = Role.DotNet,
            Sandboxed = sandbox.IsOn,
            MaxFileBytes = 64 << 20,
            MaxDataBytes = 4 * HeapLimitBytes,
            StackBytes = RunnerLaunch.OrdinaryStackBytes,
            SharedFiles = [profilePath],

            // Not the judge's whole folder, where an installed one has its task.
            Readable =
            [
                .. SystemFiles.Libraries, .. DotNet.RunnerFiles, DotNet.ReferencePack, "/proc/self",
                .. Directory.GetFiles(AppContext.BaseDirectory, "Judge.*"),
                .. Directory.GetFiles(AppContext.BaseDirectory, "Microsoft.CodeAnalysis*"),
            ],
            Executable = [.. SystemFiles.Loaders, DotNet.Program],
            Writable = [SystemFiles.Null],
            Environment = [.. DotNet.Settings, .. settings],
            Command = [DotNet.Program, DotNet.PathOf(Assembly), $"/proc/self/fd/{Launcher.FirstSharedDescriptor}"],
        });
    }

    private async Task<int> StopAsync()
    {
        var process = starting;
        using var oldProfile = profile;
        (starting, profile, isReady) = (null, null, false);
        return process is null ? 0 : await (await process).StopAsync();
    }

    private async Task<(BinaryReader? Frame, string Failure)> AskAsync(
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

            return await StopAsync() == ChildProcess.KilledExitCode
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
