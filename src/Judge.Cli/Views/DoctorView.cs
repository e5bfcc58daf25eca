using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Processes;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Core.Text;
using Spectre.Console;

namespace Judge.Cli.Views;

/// <summary>The languages in a table, then the sandbox and the folders, then the remedy for each lack.</summary>
internal static class DoctorView
{
    public static void Write(
        IAnsiConsole console, Checkup[] checkups, LanguageCatalog languages, SandboxState sandbox, JudgeHome home,
        long yardstickMs)
    {
        var table = PlainTable.Create().Left("Language").Left("--language").Left("Default for").Left("Judged with");
        foreach (var (language, tools, lack) in checkups)
        {
            var verdict = lack is null ? Verdict.AC : Verdict.WA;
            table.AddRow(
                PlainTable.Cell($"{verdict.Mark()} {language.Title}", VerdictStyle.Of(verdict)),
                PlainTable.Cell(language.Id),
                PlainTable.Cell(
                    string.Join(' ', language.Extensions.Where(ending => languages.Of(ending) == language))),
                PlainTable.Cell(tools ?? "not found"));
        }

        console.Write(new Unwrapped(table));
        console.WriteLine();
        var gap = SandboxState.Gap is { } open ? $"But {open}" : null;
        WriteCheck(console, $"Sandbox: {sandbox.Description}", sandbox.Remedy ?? gap);
        if (ShellLimits.StackShortage(ShellLimits.MaxStackBytes) is { } shortage)
        {
            WriteCheck(console, "Stack", shortage);
        }

        WriteCheck(console, $"Speed: `yardstick: {yardstickMs}ms`, for the limits of a task that is set here", null);
        WriteFolder(console, "Runs", home.Runs);
        WriteFolder(console, "Cache", home.Cache);
        console.Write(new Line().Add(PlainText.OneLine($"  Your own languages go in {home.Languages}"), Palette.Quiet));
        foreach (var same in checkups.Where(checkup => checkup.Lack is not null).GroupBy(checkup => checkup.Lack!))
        {
            console.WriteLine();
            WriteCheck(console, string.Join(", ", same.Select(checkup => checkup.Language.Title)), same.Key);
        }
    }

    private static void WriteFolder(IAnsiConsole console, string title, string folder) => WriteCheck(
        console,
        $"{title}: {folder}",
        FolderLock.CanWrite(folder, make: true) ? null : "It cannot be written. Set JUDGE_HOME to a folder that can.");

    private static void WriteCheck(IAnsiConsole console, string subject, string? remedy)
    {
        var verdict = remedy is null ? Verdict.AC : Verdict.WA;
        console.Write(new Line().Add($"{verdict.Mark()} ", VerdictStyle.Of(verdict)).Add(PlainText.OneLine(subject)));
        if (remedy is not null)
        {
            console.Write(new Line().Add("  " + PlainText.Safe(remedy).ReplaceLineEndings("\n  ")));
        }
    }
}
