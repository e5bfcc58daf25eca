using System.Text;
using Judge.Core.Files;
using Judge.Core.Processes;
using Judge.Runner.Sandbox;

namespace Judge.Core.Languages.Shared;

/// <summary>One compilation's folder. A compiler runs in the sandbox, with this and the system's files alone.</summary>
internal sealed class WorkFolder(string root, SandboxState sandbox)
{
    public const int CpuSeconds = 8;

    private const string MessageFile = "judge-messages.txt";
    private const int CpuLimitSignal = 24;
    private const int MaxMessageChars = 1 << 20;

    // A compiler's stages do not inherit the parent-death signal, so a shell passes it on to the whole process group.
    // It gives up the judge's pipes first: a source that included one would wait for ever.
    private static readonly string Keeper =
        $"exec </dev/null >{MessageFile} 2>&1; trap 'kill -KILL 0' TERM; ulimit -St {CpuSeconds}; \"$@\" & wait $!";

    private static readonly string[] SystemParts = ["bin", "include", "lib", "lib64", "libexec"];
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(120);

    private static readonly string[] SystemFaults =
    [
        "No space left on device", "Disk quota exceeded", "Killed signal terminated program", "cannot execute '",
    ];

    public string this[string name] => Path.Combine(root, name);

    public void Write(IEnumerable<NamedText> files, string subfolder = "")
    {
        foreach (var (name, text) in files)
        {
            AtomicFile.Write(Path.Combine(root, subfolder, name), Encoding.UTF8.GetBytes(text), durable: false);
        }
    }

    /// <summary>Reads the files whose paths within the folder are wanted.</summary>
    public List<(string Name, byte[] Content)> ReadAll(Func<string, bool> isWanted) =>
    [
        .. Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(root, path))
            .Where(name => name != MessageFile && isWanted(name))
            .Order(StringComparer.Ordinal)
            .Select(name => (name, File.ReadAllBytes(this[name]))),
    ];

    /// <summary>Returns null on success; otherwise what the compiler printed.</summary>
    public async Task<string?> RunAsync(Tool compiler, string[] arguments, CancellationToken cancellation)
    {
        var process = await DotNet.LaunchAsync(Confine(compiler, arguments), root);
        var exit = process.WaitAsync();
        try
        {
            if (!await exit.EndsWithinAsync(Patience, cancellation))
            {
                throw new JudgeFailureException($"{compiler.Path} did not finish.");
            }

            // Only the launcher and the shell write to the process's own stderr.
            var messages = await exit == 0 ? null : ReadMessages();
            if (await exit == 128 + CpuLimitSignal)
            {
                return $"the compiler did not finish within {CpuSeconds} s.";
            }

            return messages is not null && IsSystemsFault(await exit, messages)
                ? throw new JudgeFailureException($"{compiler.Path} could not work: {process.Errors}{messages}")
                : messages;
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

    // A compiler that fails without a word never started, or found the disk full.
    private static bool IsSystemsFault(int exitCode, string messages) =>
        exitCode is 126 or 127
        || messages.Length == 0
        || SystemFaults.Any(fault => messages.Contains(fault, StringComparison.Ordinal));

    private Confinement Confine(Tool compiler, string[] arguments)
    {
        // Not the whole of /usr: projects are often kept in /usr/src or /usr/local.
        string[] prefixes =
            ["/", "/usr", "/usr/local", SearchPath.RealFile(compiler.Path).Directory!.Parent?.FullName ?? "/"];
        return new()
        {
            Role = Role.Compiler,
            Sandboxed = sandbox.IsOn,
            MaxFileBytes = 128 << 20,
            MaxDataBytes = 2L << 30,
            StackBytes = 64 << 20,
            Readable = [.. SystemFiles.Libraries, .. compiler.Readable],
            Executable =
                [.. prefixes.Distinct().SelectMany(prefix => SystemParts.Select(part => Path.Combine(prefix, part)))],
            Writable = [root, SystemFiles.Null],
            Environment =
                [$"PATH={Path.GetDirectoryName(compiler.Path)}:/usr/bin:/bin", "TMPDIR=.", .. compiler.Environment],
            Command = ["/bin/sh", "-c", Keeper, "sh", compiler.Path, .. arguments],
        };
    }

    private string ReadMessages()
    {
        using var reader = File.Exists(this[MessageFile]) ? File.OpenText(this[MessageFile]) : StreamReader.Null;
        var start = new char[MaxMessageChars];
        return new string(start, 0, reader.ReadBlock(start)).Trim();
    }
}
