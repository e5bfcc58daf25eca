using System.Globalization;
using Judge.Core.Files;
using Judge.Core.Languages.CSharp.Protocol;
using Judge.Core.Processes;
using Judge.Runner.Sandbox;
using Microsoft.Win32.SafeHandles;

namespace Judge.Core.Languages.CSharp;

/// <summary>
/// The judge's side of a Roslyn process that stays between calls of the judge, for one user and one build. Its socket's
/// name is its lock: of several judges that start one, only the first succeeds.
/// </summary>
/// <param name="cache">Has its start-up profile.</param>
/// <param name="residence">How long it stays when idle.</param>
internal sealed class ResidentCompiler(Cache cache, TimeSpan residence) : IAsyncDisposable
{
    // It may have to start, or to finish another judge's source.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(12);

    private readonly SemaphoreSlim turn = new(1);
    private StartupProfile? profile;
    private Task? starting;
    private bool hasFailed;

    public string SocketName => field ??= "judge-compiler-"
        + Sha256.Of(Roslyn.Version, AppContext.BaseDirectory, $"{Libc.geteuid()} {residence.Ticks}")[..32];

    public void Prestart() => starting ??= Task.Run(async () => (await TryConnectAsync())?.Dispose());

    /// <summary>Returns null if it is missing, has died or takes too long, and from then on.</summary>
    public async Task<BinaryReader?> TryAskAsync(CompileRequest request, CancellationToken cancellation)
    {
        await turn.WaitAsync(cancellation);
        try
        {
            await (starting ?? Task.CompletedTask);
            if (hasFailed || await TryConnectAsync() is not { } link)
            {
                hasFailed = true;
                return null;
            }

            var talk = Task.Run(() => Talk(link, request), CancellationToken.None);
            var reply = await talk.EndsWithinAsync(Patience, cancellation) ? await talk : null;
            profile?.Note(compiledSolution: reply is not null && request.Job == CompileJob.Solution);
            hasFailed = reply is null;
            return reply;
        }
        finally
        {
            turn.Release();
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (starting ?? Task.CompletedTask);
        profile?.Dispose();
        turn.Dispose();
    }

    private static BinaryReader? Talk(FileStream link, CompileRequest request)
    {
        using (link)
        {
            try
            {
                link.Write(Frame.Of(request.Write));
                return Frame.Read(link);
            }
            catch (IOException)
            {
                return null;
            }
        }
    }

    private async Task<FileStream?> TryConnectAsync()
    {
        var socket = LocalSocket.TryConnect(SocketName);
        if (socket < 0)
        {
            await TryStartAsync();
            socket = LocalSocket.TryConnect(SocketName);
        }

        if (socket >= 0 && LocalSocket.PeerOf(socket).User == Libc.geteuid())
        {
            return new(new SafeFileHandle(socket, ownsHandle: true), FileAccess.ReadWrite, bufferSize: 0);
        }

        _ = Libc.close(socket);
        return null;
    }

    private async Task TryStartAsync()
    {
        profile?.Dispose();
        var plain = Roslyn.Confine(isSandboxed: true, profile = new(cache));
        var confinement = plain with
        {
            Role = Role.Resident,
            Command = [.. plain.Command, ((int)residence.TotalMilliseconds).ToString(CultureInfo.InvariantCulture)],

            // Or it would improve its own code after each source, on the cores that the tests need.
            Environment = [.. plain.Environment, "DOTNET_TC_CallCounting=0"],
        };
        try
        {
            await Nursery.Common.DetachAsync(confinement, SocketName);
        }
        catch (JudgeFailureException)
        {
            // The judge's own compiler meets the same trouble, and tells of it.
        }
    }
}
