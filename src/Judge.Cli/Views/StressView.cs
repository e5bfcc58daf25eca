using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core.Compiling;
using Judge.Core.Reporting;
using Judge.Core.Stressing;
using Spectre.Console;

namespace Judge.Cli.Views;

internal static class StressView
{
    public static void WriteNothingFound(IAnsiConsole console, Source source, StressOutcome outcome, long seed) =>
        console.Write(Heading(source, outcome, seed)
            .Add($"\nNo failing input was found, in sizes up to {outcome.LargestSize}.", Palette.Good));

    public static void WriteFailure(
        IAnsiConsole console, Source source, Counterexample found, StressOutcome outcome, long seed)
    {
        console.Write(Heading(source, outcome, seed));
        FailureView.Write(console, new Failure(found.Failure, found.Subtasks));
        if (found.Failure.Input is null)
        {
            var (bytes, lines) = (found.Case.Input.Length, found.Case.Lines);
            var size = $"{Quantity.Count(bytes, "byte")} in {Quantity.Count(lines, "line")}";
            console.Write(new Line().Add($"The input is too long to show: {size}."));
        }
    }

    public static void WriteRerun(IAnsiConsole console, Source source, string inputFile, string? task) =>
        console.Write(new Line()
            .Add("To try it again: ", Palette.Quiet)
            .Add(CommandText.Of(["run", source.Name, "--input", inputFile, .. CommandText.NamingTask(task)])));

    private static Line Heading(Source source, StressOutcome outcome, long seed) => new Line()
        .Add(PlainText.OneLine(source.Name), Palette.Strong)
        .Add($"  {Quantity.Count(outcome.Tried, "input")} tried · seed {seed}", Palette.Quiet);
}
