using System.Text;
using Spectre.Console;

namespace Judge.Cli.Terminal;

/// <summary>Lets Spectre write UTF-8 to a stream, whatever the locale.</summary>
internal sealed class StreamOutput : IAnsiConsoleOutput
{
    public const int Unbounded = 100_000;

    public StreamOutput(Stream stream, bool isTerminal)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (isTerminal && OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = utf8;
        }

        Writer = TextWriter.Synchronized(new StreamWriter(stream, utf8, leaveOpen: true) { AutoFlush = true });
        IsTerminal = isTerminal;
    }

    public TextWriter Writer { get; }

    public bool IsTerminal { get; }

    public int Width => IsTerminal ? Known(Console.WindowWidth, otherwise: 80) : Unbounded;

    public int Height => IsTerminal ? Known(Console.WindowHeight, otherwise: 24) : Unbounded;

    public void SetEncoding(Encoding encoding) => throw new NotSupportedException("The output is always UTF-8.");

    // A terminal that nobody has given a size, as under `docker run -t` or `script`, reports 0.
    private static int Known(int size, int otherwise) => size > 0 ? size : otherwise;
}
