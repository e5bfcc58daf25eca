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

    /// <param name="console">Where to write.</param>
    /// <param name="arguments">What <c>run</c> needs in order to mean the same solution, input and task.</param>
    public static void WriteRerun(IAnsiConsole console, IEnumerable<string> arguments) =>
        console.Write(new Line().Add("To try it again: ", Palette.Quiet).Add(CommandText.Of(["run", .. arguments])));

    private static Line Heading(Solution solution, StressOutcome outcome, long seed) => new Line()
        .Add(PlainText.OneLine(solution.Name), Palette.Strong)
        .Add($"  {Quantity.Count(outcome.Tried, "input")} tried · seed {seed}", Palette.Quiet);
}
