using Judge.Core.Running;
using Judge.Core.Tasks;
using Judge.Runner.Sandbox;

namespace Judge.Core.Compiling.Native;

/// <summary>
/// The system's gcc or g++, run in the sandbox: it reads the system's headers and libraries, and one folder.
/// </summary>
internal sealed class Gcc(string program, Language language, SandboxState sandbox)
{
    public const int CpuSeconds = 8;

    private const string MessageFile = "judge-messages.txt";
    private const int MaxMessageChars = 1 << 20;

    // The driver's stages do not inherit the parent-death signal, so a shell passes it on to the whole process group.
    // It gives up the judge's pipes first: a source that included one would wait for ever.
    private static readonly string Keeper =
        $"exec </dev/null >{MessageFile} 2>&1; trap 'kill -KILL 0' TERM; ulimit -St {CpuSeconds}; \"$@\" & wait $!";

    private static readonly string[] SystemParts = ["bin", "include", "lib", "lib64", "libexec"];
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(120);

    private static readonly string[] SystemFaults =
    [
        "No space left on device", "Disk quota exceeded", "Killed signal terminated program", "cannot execute '",
        "option '-fdiagnostics-plain-output'",
    ];

    /// <summary>Changes when the compiler does.</summary>
    public string Identity =>
        RealFile is var file ? $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}" : "";

    public string[] Flags =>
    [
        language == Language.C ? "-std=gnu17" : "-std=gnu++23", "-O2", "-DONLINE_JUDGE", "-pthread",

        // Or endless recursion could become an endless loop, and get TLE.
        "-fno-optimize-sibling-calls",

        // A column counts characters, as in C#.
        "-ftabstop=1", "-fmax-errors=10",
    ];

    private FileInfo RealFile => File.ResolveLinkTarget(program, returnFinalTarget: true) as FileInfo ?? new(program);

    public static Gcc Find(Language language, SandboxState sandbox)
    {
        var (name, title) = language == Language.C ? ("gcc", "C") : ("g++", "C++");
        var found = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Where(Path.IsPathRooted)
            .Select(folder => Path.Combine(folder, name))

            // ccache's stand-in would write in the home folder.
            .FirstOrDefault(
                path => File.Exists(path) && File.ResolveLinkTarget(path, returnFinalTarget: true)?.Name != "ccache");
        if (!OperatingSystem.IsLinux())
        {
            throw new JudgeFailureException($"{title} solutions can be judged on Linux only.");
        }

        return found is not null ? new(found, language, sandbox) : throw new JudgeFailureException(
            $"{title} solutions need {name}, which is not on the PATH. Install it: `apt install {name}` on Debian and "
            + $"Ubuntu, `dnf install {(language == Language.C ? "gcc" : "gcc-c++")}` on Fedora.");
    }

    /// <summary>Returns null on success; otherwise what the compiler printed.</summary>
    public async Task<string?> RunAsync(string folder, string[] arguments, CancellationToken cancellation)
    {
        // Not the whole of /usr: projects are often kept in /usr/src or /usr/local.
        string[] prefixes = ["/", "/usr", "/usr/local", RealFile.Directory!.Parent?.FullName ?? "/"];
        var process = await DotNet.LaunchAsync(
            new()
            {
                Role = Role.Compiler,
                Sandboxed = sandbox.IsOn,
                MaxFileBytes = 128 << 20,
                MaxDataBytes = 2L << 30,
                StackBytes = 64 << 20,
                Readable = SystemFiles.Libraries,
                Executable =
                [
                    .. prefixes.Distinct().SelectMany(prefix => SystemParts.Select(part => Path.Combine(prefix, part))),
                ],
                Writable = [folder, SystemFiles.Null],
                Environment = [$"PATH={Path.GetDirectoryName(program)}:/usr/bin:/bin", "LC_ALL=C", "TMPDIR=."],
                Command = ["/bin/sh", "-c", Keeper, "sh", program, "-fdiagnostics-plain-output", .. arguments],
            },
            folder);
        var exit = process.WaitAsync();
        try
        {
            if (!await exit.EndsWithinAsync(Patience, cancellation))
            {
                throw new JudgeFailureException($"{program} did not finish.");
            }

            // Only the launcher and the shell write to the process's own stderr.
            var messages = await exit == 0 ? null : ReadMessages(folder);
            return messages is not null && IsSystemsFault(await exit, messages)
                ? throw new JudgeFailureException($"{program} could not work: {process.Errors}{messages}")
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

    private static string ReadMessages(string folder)
    {
        var path = Path.Combine(folder, MessageFile);
        using var reader = File.Exists(path) ? File.OpenText(path) : StreamReader.Null;
        var start = new char[MaxMessageChars];
        return new string(start, 0, reader.ReadBlock(start)).Trim();
    }

    // A compiler that fails without a word never started, or found the disk full.
    private static bool IsSystemsFault(int exitCode, string messages) =>
        exitCode is 126 or 127
        || messages.Length == 0
        || SystemFaults.Any(fault => messages.Contains(fault, StringComparison.Ordinal));
}
