using Judge.Core.Records;

namespace Judge.Core.Reports;

/// <summary>What a CI service shows as one test: a subtask, since a subtask passes or fails as a whole.</summary>
internal sealed record JUnitCase(string Name, Verdict Verdict, decimal Seconds, string Message, string Details)
{
    public static JUnitCase Of(SolutionResult result, SubtaskResult subtask)
    {
        var failed = subtask.Tests.Where(test => test.Verdict.IsFailure()).ToList();
        var decisive = failed.Find(test => test.Verdict == subtask.Verdict);
        return new JUnitCase(
            $"subtask {subtask.Id}",
            subtask.Verdict,
            subtask.Tests.Sum(test => test.TimeMs / 1000m),
            decisive is null ? subtask.Verdict.Meaning() : Headline(decisive),
            failed.Count == 0 ? result.CompilerOutput : string.Join("\n\n", failed.Select(Describe)));
    }

    private static string Headline(TestResult test) => $"{test.Verdict.Meaning()} on {test.Name}";

    private static string Describe(TestResult test)
    {
        (string Label, string? Text)[] fields =
        [
            ($"{Headline(test)}: ", test.Message),
            ("hint: ", test.Hint),
            ("expected: ", test.Expected),
            ("got: ", test.Got),
            ("debug:\n", test.DebugOutput),
            ("input:\n", test.Input),
        ];
        return string.Join(
            '\n', fields.Where(field => field.Text is not null).Select(field => (field.Label + field.Text).TrimEnd()));
    }
}
