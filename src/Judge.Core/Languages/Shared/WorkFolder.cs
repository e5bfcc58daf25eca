using System.Text;
using Judge.Core.Files;
using Judge.Core.Processes;
using Judge.Runner.Sandbox;

namespace Judge.Core.Languages.Shared;

/// <summary>One compilation's folder. A compiler runs in the sandbox, with this and the system's files alone.</summary>
internal sealed class WorkFolder(string root, SandboxState sandbox)
{
    public const int CpuSeconds = 30;

    private const string MessageFile = "judge-messages.txt";
    private const int CpuLimitSignal = 24;
    private const int MaxMessageChars = 1 << 20;

    // A compiler's stages do not inherit the parent-death signal, so a shell passes it on to the whole process group.
    // It gives up the judge's pipes first: a source that included one would wait for ever.
    private static readonly string Keeper =
        $"exec </dev/null >{MessageFile} 2>&1; trap 'kill -KILL 0' TERM; ulimit -St {CpuSeconds}; \"$@\" & wait $!";

    private static readonly string[] SystemParts = ["bin", "include", "lib", "lib64", "libexec"];
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(300);

    /// <summary>What the compilers that failed here have printed, each by itself.</summary>
    public List<string> Complaints { get; } = [];

    /// <summary>Whether a compiler was ended by a limit or a signal.</summary>
    public bool WasStopped { get; private set; }

    public string this[string name] => Path.Combine(root, name);

    public void Write(IEnumerable<NamedText> files, string subfolder = "")
    {
        foreach (var (name, text) in files)
        {
            AtomicFile.Write(Path.Combine(root, subfolder, name), Encoding.UTF8.GetBytes(text), durable: false);
        }
    }

    /// <summary>The paths within the folder that are wanted.</summary>
    public string[] List(Func<string, bool> isWanted) =>
    [
        .. Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(root, path))
            .Where(name => name != MessageFile && isWanted(name))
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>Returns null on success; otherwise what the compiler printed.</summary>
    public async Task<string?> RunAsync(Tool compiler, string[] arguments, CancellationToken cancellation)
    {
        var process = await Nursery.Common.LaunchAsync(Confine(compiler, Keeper, arguments));
        var exit = process.WaitAsync();
        try
        {
            if (!await exit.EndsWithinAsync(Patience, cancellation))
            {
                WasStopped = true;
                return $"the compiler did not finish within {Patience.TotalSeconds} s by the clock.";
            }

            if (await exit == 0)
            {
                return null;
            }

            process.RequireOwnEnd();

            // Only the launcher, and the shell at its start, can write to the process's own stderr.
            if (process.Errors.Length > 0)
            {
                throw new JudgeFailureException($"{compiler.Path} could not be started: {process.Errors}");
            }

            WasStopped |= await exit > 128;
            Complaints.Add(ReadMessages());
            return await exit == 128 + CpuLimitSignal ? $"the compiler did not finish within {CpuSeconds} s."
                : Complaints[^1].Length == 0 ? $"the compiler failed without a word (exit code {await exit})."
                : Complaints[^1];
        }
        finally
        {
            if (!exit.IsCompleted)
            {
                _ = Libc.kill(-process.Id, Libc.SigKill);
                await process.StopAsync();
            }
        }
    }

    /// <summary>The bounds of a shell script that is given the compiler's command as its arguments.</summary>
    public Confinement Confine(Tool compiler, string script, string[] arguments)
    {
        // Not the whole of /usr: projects are often kept in /usr/src or /usr/local.
        string[] prefixes =
            ["/", "/usr", "/usr/local", SearchPath.RealFile(compiler.Path).Directory!.Parent?.FullName ?? "/"];
        return new()
        {
            Role = Role.Compiler,
            Folder = root,
            Sandboxed = sandbox.IsOn,
            MaxFileBytes = 1L << 30,
            MaxDataBytes = 4L << 30,
            StackBytes = 64 << 20,
            Readable = [.. SystemFiles.Libraries, .. compiler.Readable],
            Executable =
                [.. prefixes.Distinct().SelectMany(prefix => SystemParts.Select(part => Path.Combine(prefix, part)))],
            Writable = [root, SystemFiles.Null],
            Environment =
                [$"PATH={Path.GetDirectoryName(compiler.Path)}:/usr/bin:/bin", "TMPDIR=.", .. compiler.Environment],
            Command = ["/bin/sh", "-c", script, "sh", compiler.Path, .. arguments],
        };
    }

    private string ReadMessages()
    {
        using var reader = File.Exists(this[MessageFile]) ? File.OpenText(this[MessageFile]) : StreamReader.Null;
        var start = new char[MaxMessageChars];
        return new string(start, 0, reader.ReadBlock(start)).Replace(root + "/", "", StringComparison.Ordinal).Trim();
    }
}
