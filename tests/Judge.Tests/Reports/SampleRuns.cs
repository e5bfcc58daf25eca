using System.Text;
using Judge.Cli.Reports;
using Judge.Cli.Terminal;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Sdk;

namespace Judge.Tests.Reports;

/// <summary>Runs of a made-up task with two subtasks, of 40 and 60 points.</summary>
internal static class SampleRuns
{
    /// <summary>Means something in HTML, XML, CSV, Liquid, Spectre's markup and a terminal; not valid UTF-16.</summary>
    public static readonly string Awkward =
        "=1+1,\"</script></pre><b id=\"planted\">]]>&amp;{{ 7 }}[red]\u001b[2J\0\u202e\uffff\ud800é";

    /// <summary><see cref="Awkward"/> as every view shows it.</summary>
    public const string AwkwardShown =
        """=1+1,"</script></pre><b id="planted">]]>&amp;{{ 7 }}[red]\x1b[2J\x00\u202e\uffff\ud800é""";

    public static TestResult Passed { get; } = new("sample", Verdict.AC, 12, 2048, "");

    public static TestResult TooSlow { get; } = new("largest", Verdict.TLE, 2013, 4096, "used more than 2 s");

    public static TestResult WrongOnLarge { get; } =
        new("carry", Verdict.WA, 3, 512, "the sum is too small") { Expected = "42", Got = "32" };

    public static TestResult WrongOnSmall { get; } = WrongOnLarge with
    {
        Input = "19 23\n",
        Explanation = new Explanation(
            "Adding by columns",
            "42",
            ["column", "digit"],
            [["ones", "2"], ["tens", "4"]],
            new Picture("column", "sum", [new Stroke("add", 0, 0, 1, 12, "9+3"), new Stroke("carry", 1, 12, 2, 2)])),
    };

    /// <summary>In a language with more time, and with an error in its second file.</summary>
    public static SolutionResult InTwoFiles => Uncompiled("app") with
    {
        Language = new("slow", "Slow"),
        Limits = new(9000, 256 * 1024),
        Source = "",
        Files = [new("app/a.slow", "first\nreturn fine;\n"), new("app/b.slow", "second\nreturn summ;\n")],
        CompilerMessages = [new(2, 8, "", "summ is unknown") { File = "app/b.slow" }],
    };

    public static RunRecord Run(params SolutionResult[] results) => new()
    {
        FormatVersion = RunRecord.CurrentFormatVersion,
        Id = "run1",
        StartedAt = new DateTimeOffset(2026, 1, 2, 3, 4, 5, TimeSpan.Zero),
        ToolVersion = "1.0.0",
        Task = new TaskSummary("sum", "Sum of Two", [new Subtask(1, 40, "small"), new Subtask(2, 60, "large")]),
        Limits = new Limits(2000, 256 * 1024),
        TestsHash = new string('a', 64),
        Sandbox = "landlock+seccomp",
        Strict = false,
        SolutionCount = results.Length,
        Results = results,
    };

    public static SolutionResult Accepted(string name) => Solution(name, Passed, Passed);

    /// <summary>Each subtask passes one test and then ends on the given one. Without one it was not selected.</summary>
    public static SolutionResult Solution(string name, TestResult? first, TestResult? second)
    {
        SubtaskResult[] subtasks = [Subtask(1, 40, first), Subtask(2, 60, second)];
        var failed = subtasks.Select(subtask => subtask.Verdict).Where(VerdictText.IsFailure);
        return new SolutionResult
        {
            Solution = name,
            Score = subtasks.Sum(subtask => subtask.Score),
            MaxScore = 100,
            Verdict = failed.Contains(Verdict.JE) ? Verdict.JE : failed.FirstOrDefault(Verdict.AC),
            CompilerOutput = "",
            CompilerMessages = [],
            Source = "var sum = 0;\nreturn summ;\n// end\n",
            Subtasks = subtasks,
        };
    }

    public static SolutionResult Uncompiled(string name) => Accepted(name) with
    {
        Score = 0,
        Verdict = Verdict.CE,
        CompilerOutput = $"{name}(2,8): error CS0103: summ is unknown",
        CompilerMessages = [new CompilerMessage(2, 8, "CS0103", "summ is unknown")],
        Subtasks = [new SubtaskResult(1, 0, 40, Verdict.CE, []), new SubtaskResult(2, 0, 60, Verdict.CE, [])],
    };

    public static SolutionResult AwkwardEverywhere()
    {
        var test = new TestResult(Awkward, Verdict.WA, 1, 1, Awkward)
        {
            Expected = Awkward,
            Got = Awkward,
            DebugOutput = Awkward,
            Input = Awkward,
            Explanation = new Explanation(
                Awkward, Awkward, [Awkward], [[Awkward]], new(Awkward, Awkward, [new(Awkward, 0, 0, 1, 1, Awkward)])),
        };
        return Solution(Awkward, test, Passed) with
        {
            Source = Awkward,
            Language = new(Awkward, Awkward),
            CompilerOutput = Awkward,
            CompilerMessages = [new CompilerMessage(1, 2, Awkward, Awkward)],
        };
    }

    public static string Text(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return new UTF8Encoding(false, throwOnInvalidBytes: true).GetString(stream.ToArray());
    }

    public static string Table(RunRecord run) => Text(stream => RunView.Write(Screens.On(stream), run));

    private static SubtaskResult Subtask(int id, int points, TestResult? last) => last is null
        ? new(id, 0, points, Verdict.SKIP, [])
        : new(id, last.Verdict == Verdict.AC ? points : 0, points, last.Verdict, [Passed, last]);
}
