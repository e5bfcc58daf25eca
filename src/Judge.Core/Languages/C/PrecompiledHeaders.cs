using System.Collections.Concurrent;
using System.Text;
using Judge.Core.Files;
using Judge.Core.Languages.Shared;
using Judge.Core.Processes;
using Judge.Runner.Sandbox;

namespace Judge.Core.Languages.C;

/// <summary>
/// A precompiled <see cref="Preamble"/> for each compiler and set of flags. Making one takes twice as long as compiling
/// without it, so that is left to a process that outlives the judge, and later solutions gain.
/// </summary>
/// <param name="cache">Where they are kept.</param>
/// <param name="sandbox">Without it, none is made: a process that nobody watches must be confined.</param>
/// <param name="mayMake">Whether a process may outlive the judge.</param>
internal sealed class PrecompiledHeaders(Cache cache, SandboxState sandbox, bool mayMake)
{
    private const string Header = "judge-preamble.h";
    private const string Made = Header + ".gch";
    private const string Start = "judge-start";
    private const string Sum = "judge-sum";
    private const string Sources = "judge-sources";
    private const long LikelyBytes = 160 << 20;

    // The header gets its name last, so one that has it is complete.
    private const string Script = $"ulimit -t 120; : >{Start} && \"$@\" -MD -MF {Sources} -x c++-header {Header} "
        + $"-o judge-part && sha256sum <judge-part >{Sum} && mv judge-part {Made}";

    private readonly ConcurrentDictionary<string, Task<bool>> checks = new();
    private int started;

    /// <summary>Returns what to include in place of the preamble; or null, after setting about making it.</summary>
    /// <param name="gcc">The compiler.</param>
    /// <param name="flags">Its flags.</param>
    /// <param name="preamble">What to precompile.</param>
    /// <param name="headers">The task's headers.</param>
    public async Task<Found?> FindAsync(Tool gcc, string[] flags, Preamble preamble, IReadOnlyList<NamedText> headers)
    {
        var folder = cache.Hold(
            Shelf.Headers, Sha256.Of([gcc.Identity, .. flags, preamble.Text, NamedText.HashOf(headers)]));
        if (FileStatus.Of(Path.Combine(folder, Made)) is { } made)
        {
            var check = checks.GetOrAdd($"{folder} {made.Changed.Ticks}", _ => Task.Run(() => KeepIfSound(folder)));
            return new(Path.Combine(folder, Header), check);
        }

        // None can be dropped while this judge runs, so it fills a third of the cache at most.
        if (mayMake && sandbox.IsOn && (started + 1) * LikelyBytes < cache.MaxBytes / 3)
        {
            await TryStartAsync(folder, gcc, flags, [new(Header, preamble.Text), .. headers]);
        }

        return null;
    }

    private static bool KeepIfSound(string folder)
    {
        var made = Path.Combine(folder, Made);
        try
        {
            // By the time of the last change, as a package manager keeps a file's old time of writing.
            var start = FileStatus.Of(Path.Combine(folder, Start))?.Changed;
            var sources = Sdk.Attempt.Tokens(File.ReadAllText(Path.Combine(folder, Sources))).Where(Path.IsPathRooted);
            if (sources.All(path => FileStatus.Of(path)?.Changed < start) && File.Exists(Path.Combine(folder, Header))
                && File.ReadAllText(Path.Combine(folder, Sum)).Split(' ')[0] == Sha256.OfFile(made))
            {
                return true;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A part is missing.
        }

        try
        {
            File.Delete(made);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is refused again next time.
        }

        return false;
    }

    private async Task TryStartAsync(string folder, Tool gcc, string[] flags, NamedText[] files)
    {
        try
        {
            foreach (var (name, text) in files)
            {
                AtomicFile.Write(Path.Combine(folder, name), Encoding.UTF8.GetBytes(text), durable: false);
            }

            // The socket is only a lock, so that one header is made at a time.
            var confinement = new WorkFolder(folder, sandbox).Confine(gcc, Script, [.. flags, "-I."]);
            if (await Nursery.Common.DetachAsync(confinement, "judge-header-" + Sha256.Of(cache.Root)[..32]))
            {
                Interlocked.Increment(ref started);
                cache.Count(LikelyBytes);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JudgeFailureException)
        {
            // Solutions compile without it.
        }
    }

    /// <param name="Path">What to include. GCC takes the precompiled form that lies beside it.</param>
    /// <param name="IsSound">Whether that is whole and up to date, which is checked while the compiler works.</param>
    internal sealed record Found(string Path, Task<bool> IsSound);
}
