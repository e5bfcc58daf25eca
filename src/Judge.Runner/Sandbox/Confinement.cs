using System.Globalization;

namespace Judge.Runner.Sandbox;

/// <summary>What the <see cref="Launcher"/> is to start, and within which bounds.</summary>
internal sealed record Confinement
{
    public required Role Role { get; init; }

    /// <summary>Whether Landlock and seccomp apply. The limits always do.</summary>
    public required bool Sandboxed { get; init; }

    public int ParentId { get; init; } = System.Environment.ProcessId;

    public required long MaxFileBytes { get; init; }

    public required long MaxDataBytes { get; init; }

    public required long StackBytes { get; init; }

    /// <summary>Files that the program inherits, from <see cref="Launcher.FirstSharedDescriptor"/> on.</summary>
    public string[] SharedFiles { get; init; } = [];

    /// <summary>
    /// Whether the first three shared files become its standard streams. The judge's two pipes then follow the files.
    /// </summary>
    public bool TakesStreams { get; init; }

    /// <summary>The name of the judge's <see cref="StatBroker"/>; empty if there is none.</summary>
    public string StatSocket { get; init; } = "";

    public required string[] Readable { get; init; }

    /// <summary>Paths that may be read and executed.</summary>
    public required string[] Executable { get; init; }

    public required string[] Writable { get; init; }

    /// <summary>The program's whole environment, as NAME=value.</summary>
    public required string[] Environment { get; init; }

    /// <summary>The program's full path, then its arguments.</summary>
    public required string[] Command { get; init; }

    public static Confinement Parse(string[] arguments)
    {
        var next = 0;
        return new()
        {
            Role = (Role)Number(),
            Sandboxed = Number() != 0,
            ParentId = (int)Number(),
            MaxFileBytes = Number(),
            MaxDataBytes = Number(),
            StackBytes = Number(),
            SharedFiles = List(),
            TakesStreams = Number() != 0,
            StatSocket = arguments[next++],
            Readable = List(),
            Executable = List(),
            Writable = List(),
            Environment = List(),
            Command = List(),
        };

        long Number() => long.Parse(arguments[next++], CultureInfo.InvariantCulture);

        string[] List()
        {
            var count = (int)Number();
            next += count;
            return arguments[(next - count)..next];
        }
    }

    public string[] ToArguments()
    {
        return
        [
            Number((int)Role), Number(Sandboxed ? 1 : 0), Number(ParentId),
            Number(MaxFileBytes), Number(MaxDataBytes), Number(StackBytes),
            .. List(SharedFiles), Number(TakesStreams ? 1 : 0), StatSocket,
            .. List(Readable), .. List(Executable), .. List(Writable),
            .. List(Environment), .. List(Command),
        ];

        static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

        static string[] List(string[] items) => [Number(items.Length), .. items];
    }
}
