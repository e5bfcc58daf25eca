using Judge.Core.Files;
using Judge.Core.Languages.CSharp.Protocol;
using Judge.Core.Processes;

namespace Judge.Core.Languages.CSharp;

/// <summary>
/// Gets C# compiled: from the cache, by the resident compiler, or by one of this judge's own. No verdict rests on the
/// resident's health: whatever it does not answer goes to the other, and so does all that follows.
/// </summary>
internal sealed class CSharpCompiler(Cache cache, SandboxState sandbox, TimeSpan residence) : IAsyncDisposable
{
    private readonly OwnCompiler own = new(cache, sandbox);
    private readonly ResidentCompiler resident = new(cache, residence);
    private readonly bool asksResident = sandbox.IsOn && residence > TimeSpan.Zero;

    /// <summary>Lets Roslyn load while the judge does other work.</summary>
    public void Prestart()
    {
        if (asksResident)
        {
            resident.Prestart();
        }
        else
        {
            own.Prestart();
        }
    }

    /// <param name="request">What to compile.</param>
    /// <param name="keep">Whether the result is worth a place in the cache.</param>
    /// <param name="cancellation">Ends the wait, and the judge's own compiler if it is at work.</param>
    public async Task<CompileReply> CompileAsync(CompileRequest request, bool keep, CancellationToken cancellation)
    {
        var key = Sha256.Of(Sha256.Of(Frame.ToBytes(request.Write)), Roslyn.Version);
        if (keep && cache.TryRead(Shelf.Compiled, key) is { } cached)
        {
            return CompileReply.Read(new BinaryReader(new MemoryStream(cached)));
        }

        var (frame, failure) = await AskAsync(request, cancellation);
        var reply = frame is null ? CompileReply.Failure(CompileError.Of(failure)) : CompileReply.Read(frame);

        // A compiler that ran out of time or memory may do better another time.
        if (keep && frame is not null)
        {
            cache.TryWrite(Shelf.Compiled, key, Frame.ToBytes(reply.Write));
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
        await resident.DisposeAsync();
        await own.DisposeAsync();
    }

    private async Task<(BinaryReader? Frame, string Failure)> AskAsync(
        CompileRequest request, CancellationToken cancellation)
    {
        // A task's code runs outside the sandbox, so it never comes from a process that earlier judges have fed.
        return asksResident && request.Job != CompileJob.TaskCode
            && await resident.TryAskAsync(request, cancellation) is { } frame
                ? (frame, "")
                : await own.AskAsync(request, cancellation);
    }
}
