using Judge.Cli.Terminal;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Core.Text;
using Spectre.Console;

namespace Judge.Cli.Reports;

/// <summary>A run in the terminal.</summary>
internal static class RunView
{
    public static void Write(IAnsiConsole console, RunRecord run)
    {
        if (run.Students is not null)
        {
            ClassView.Write(console, run);
        }
        else if (run is { SolutionCount: 1, Results: [var only] })
        {
            SolutionView.Write(console, run, only);
        }
        else if (run.Results.Count > 0)
        {
            ScoreboardView.Write(console, run);
        }

        // Last, where a long scoreboard cannot push them off the screen.
        var notices = RunNotices.Of(run).ToList();
        if (notices.Count > 0 && run.Results.Count > 0)
        {
            console.WriteLine();
        }

        foreach (var notice in notices)
        {
            console.Write(new Line().Add(notice, Palette.Caution));
        }
    }

    public static Line Heading(string subject, RunRecord run) => new Line()
        .Add(PlainText.OneLine(subject), Palette.Strong)
        .Add(PlainText.OneLine($"  {run.Task.Title} · {LimitsText.Of(run)}"), Palette.Quiet);
}
