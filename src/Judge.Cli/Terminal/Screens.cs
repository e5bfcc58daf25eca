using Judge.Core.Text;
using Spectre.Console;

namespace Judge.Cli.Terminal;

/// <summary>Results go to stdout; progress and warnings go to stderr.</summary>
internal static class Screens
{
    private static readonly Lazy<IAnsiConsole> LazyOut =
        new(() => On(Console.OpenStandardOutput(), !Console.IsOutputRedirected));

    private static readonly Lazy<IAnsiConsole> LazyError =
        new(() => On(Console.OpenStandardError(), !Console.IsErrorRedirected));

    /// <summary>The real stdout. <see cref="Console.Out"/> is not, since a task's code may print to it.</summary>
    public static Stream Stdout { get; } = Console.OpenStandardOutput();

    public static IAnsiConsole Out => LazyOut.Value;

    public static IAnsiConsole Error => LazyError.Value;

    public static void Warn(string message) =>
        Error.Write(new Line().Add("warning: ", Palette.Caution).Add(PlainText.Safe(message)));

    /// <summary>A console on any stream. Unless that is a terminal, it has no colour and never wraps a line.</summary>
    public static IAnsiConsole On(Stream stream, bool isTerminal = false)
    {
        var styled = isTerminal
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && Environment.GetEnvironmentVariable("TERM") != "dumb";

        // On Windows it is the detection that switches escape sequences on.
        var ansi = OperatingSystem.IsWindows() ? AnsiSupport.Detect : AnsiSupport.Yes;
        return AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new StreamOutput(stream, isTerminal),
            Ansi = styled ? ansi : AnsiSupport.No,
            ColorSystem = styled ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
            Interactive = styled ? InteractionSupport.Yes : InteractionSupport.No,

            // The default enrichers turn colour back on where they see the variables of a CI service.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
    }
}
