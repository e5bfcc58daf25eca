using System.Globalization;
using System.Text;
using Judge.Core.Records;

namespace Judge.Core.Reports.Html;

/// <summary>
/// The failed, passed or skipped tests of a solution. A large class has too many rows for a browser to lay out, so
/// they are packed as JSON arrays of numbers, and report.js makes a table of those that the reader opens.
/// </summary>
internal sealed record TestGroup(string Title, string Tone, int Count, string Rows)
{
    public static IReadOnlyList<TestGroup> Of(SolutionResult result, StringTable strings)
    {
        TestGroup Group(string title, string tone, Func<Verdict, bool> belongs)
        {
            var rows = new StringBuilder();
            var count = 0;
            foreach (var subtask in result.Subtasks)
            {
                foreach (var test in subtask.Tests.Where(test => belongs(test.Verdict)))
                {
                    Pack(rows.Append(count++ == 0 ? "[" : ",["), subtask.Id, test, strings).Append(']');
                }
            }

            return new TestGroup(title, tone, count, $"[{rows}]");
        }

        TestGroup[] groups =
        [
            Group("failed", "bad", VerdictText.IsFailure),
            Group("passed", "good", verdict => verdict == Verdict.AC),
            Group("not run", "idle", verdict => verdict == Verdict.SKIP),
        ];
        return [.. groups.Where(group => group.Count > 0)];
    }

    /// <summary>Subtask, name, verdict; if it ran, time and memory; if there are any, the four texts.</summary>
    private static StringBuilder Pack(StringBuilder row, int subtask, TestResult test, StringTable strings)
    {
        var culture = CultureInfo.InvariantCulture;
        row.Append(culture, $"{subtask},{strings.NumberOf(test.Name)},{strings.NumberOf(test.Verdict.Label())}");
        if (test.Verdict == Verdict.SKIP)
        {
            return row;
        }

        row.Append(culture, $",{test.TimeMs},{test.MemoryKb}");
        return test is { Message: "", Expected: null, Got: null, DebugOutput: null }
            ? row
            : row.Append(',').AppendJoin(
                ',', new[] { test.Message, test.Expected, test.Got, test.DebugOutput }.Select(strings.NumberOf));
    }
}
