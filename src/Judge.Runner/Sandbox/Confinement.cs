using System.Globalization;
using System.Text;

namespace Judge.Runner.Sandbox;

/// <summary>What the <see cref="Launcher"/> is to start, and within which bounds.</summary>
internal sealed record Confinement
{
    /// <summary>Starts the name of a <see cref="LocalSocket"/> to listen on, where a stream's path would be.</summary>
    public const char SocketMark = '@';

    public required Role Role { get; init; }

    /// <summary>Whether Landlock and seccomp apply. The limits always do.</summary>
    public required bool Sandboxed { get; init; }

    /// <summary>Whether it outlives the judge. It must then end by itself, and hold no contestant's program.</summary>
    public bool IsDetached { get; init; }

    public string Folder { get; init; } = "/";

    /// <summary>The paths of its three standard streams.</summary>
    public string[] Streams { get; init; } = [];

    public required long MaxFileBytes { get; init; }

    public required long MaxDataBytes { get; init; }

    public required long StackBytes { get; init; }

    /// <summary>Files that the program inherits, from <see cref="Confiner.FirstSharedDescriptor"/> on.</summary>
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

    /// <summary>The program's full path, then its arguments. Without any, the launcher's fork goes on.</summary>
    public required string[] Command { get; init; }

    public static Confinement Parse(byte[] bytes)
    {
        var (arguments, next) = (Encoding.UTF8.GetString(bytes).Split('\0'), 0);
        return new()
        {
            Role = (Role)Number(),
            Sandboxed = Number() != 0,
            IsDetached = Number() != 0,
            Folder = arguments[next++],
            Streams = List(),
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

    public byte[] ToBytes()
    {
        string[] arguments =
        [
            Number((int)Role), Number(Sandboxed ? 1 : 0), Number(IsDetached ? 1 : 0), Folder, .. List(Streams),
            Number(MaxFileBytes), Number(MaxDataBytes), Number(StackBytes),
            .. List(SharedFiles), Number(TakesStreams ? 1 : 0), StatSocket,
            .. List(Readable), .. List(Executable), .. List(Writable),
            .. List(Environment), .. List(Command),
        ];

        // As in C, a text ends at its first zero.
        return Encoding.UTF8.GetBytes(string.Join('\0', Array.ConvertAll(arguments, text => text.Split('\0')[0])));

        static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

        static string[] List(string[] items) => [Number(items.Length), .. items];
    }
}
