using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Reports;

/// <summary>JUnit XML: a suite per solution or student, a case per subtask.</summary>
internal static class JUnitReport
{
    public static void Write(Stream stream, RunRecord run)
    {
        var notices = string.Join('\n', RunNotices.Of(run));
        var suites = run.Students is null
            ? run.Results.Select(result => SuiteOf(result.Solution, result)).ToList()
            : [.. ClassRow.Of(run).Select(row => row.Result is { } result
                ? SuiteOf(row.Student.Label, result)
                : (row.Student.Label, [new("source handed in", Verdict.CE, 0, row.Student.Note, "")], null))];

        // A build must not pass on the half of a batch that happened to be judged.
        if (run.Interrupted)
        {
            suites.Add(("judge", [new("all solutions judged", Verdict.JE, 0, RunNotices.Interruption(run), "")], null));
        }

        var root = new XElement(
            "testsuites",
            Totals(run.Task.Title, [.. suites.SelectMany(suite => suite.Cases)]),
            suites.Select(suite => new XElement(
                "testsuite",
                Totals(suite.Name, suite.Cases),
                new XAttribute("skipped", suite.Cases.Count(each => each.Verdict == Verdict.SKIP)),
                new XAttribute("timestamp", run.StartedAt.UtcDateTime.ToString("s", CultureInfo.InvariantCulture)),
                new XElement(
                    "properties",
                    Property("run", run.Id),
                    Property("sandbox", run.Sandbox),
                    Property("score", suite.Score)),
                suite.Cases.Select(each => Case(suite.Name, each)),
                notices.Length > 0 ? new XElement("system-err", notices) : null)));

        var settings = new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" };
        using (var writer = XmlWriter.Create(stream, settings))
        {
            root.Save(writer);
        }

        stream.WriteByte((byte)'\n');

        (string Name, List<JUnitCase> Cases, string? Score) SuiteOf(string name, SolutionResult result) => (
            name,
            [.. result.Subtasks.Select(subtask => JUnitCase.Of(result, subtask))],
            run.Input is null ? $"{Points.Write(result.Score)}/{Points.Write(result.MaxScore)}" : null);
    }

    private static XAttribute[] Totals(string name, List<JUnitCase> cases) =>
    [
        Text("name", name),
        new("tests", cases.Count),
        new("failures", cases.Count(each => each.IsFailure)),
        new("errors", cases.Count(each => each.Verdict == Verdict.JE)),
        Seconds(cases.Sum(each => each.Seconds)),
    ];

    private static XElement Case(string suite, JUnitCase test) =>
        new("testcase", Text("classname", suite), Text("name", test.Name), Seconds(test.Seconds), Outcome(test));

    private static XElement? Outcome(JUnitCase test) => test.Verdict switch
    {
        Verdict.AC when !test.IsPartial => null,
        Verdict.SKIP => new XElement("skipped"),
        _ => new XElement(
            test.Verdict == Verdict.JE ? "error" : "failure",
            Text("type", test.IsPartial ? "partial" : $"{test.Verdict}"),
            Text("message", test.Message),
            PlainText.Safe(test.Details)),
    };

    private static XElement? Property(string name, string? value) =>
        value is null ? null : new XElement("property", Text("name", name), Text("value", value));

    private static XAttribute Text(string name, string value) => new(name, PlainText.OneLine(value));

    private static XAttribute Seconds(decimal seconds) => new("time", seconds);
}
