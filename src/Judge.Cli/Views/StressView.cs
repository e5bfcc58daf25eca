using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core.Authoring.Stressing;
using Judge.Core.Languages;
using Judge.Core.Reports;
using Judge.Core.Text;
using Spectre.Console;

namespace Judge.Cli.Views;

internal static class StressView
{
    public static void WriteNothingFound(IAnsiConsole console, Solution solution, StressOutcome outcome, long seed) =>
        console.Write(Heading(solution, outcome, seed)
            .Add($"\nNo failing input was found, in sizes up to {outcome.LargestSize}.", Palette.Good));

    public static void WriteFailure(
        IAnsiConsole console, Solution solution, Counterexample found, StressOutcome outcome, long seed)
    {
        console.Write(Heading(solution, outcome, seed));
        FailureView.Write(console, new Failure(found.Failure, found.Subtasks));
        if (found.Failure.Input is null)
        {
            var (bytes, lines) = (found.Case.Input.Length, found.Case.Lines);
            var size = $"{Quantity.Count(bytes, "byte")} in {Quantity.Count(lines, "line")}";
            console.Write(new Line().Add($"The input is too long to show: {size}."));
        }
    }

    public static void WriteRerun(IAnsiConsole console, Solution solution, string inputFile, string? task) =>
        console.Write(new Line()
            .Add("To try it again: ", Palette.Quiet)
            .Add(CommandText.Of(["run", solution.Name, "--input", inputFile, .. CommandText.NamingTask(task)])));

    private static Line Heading(Solution solution, StressOutcome outcome, long seed) => new Line()
        .Add(PlainText.OneLine(solution.Name), Palette.Strong)
        .Add($"  {Quantity.Count(outcome.Tried, "input")} tried · seed {seed}", Palette.Quiet);
}
