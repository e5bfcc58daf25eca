using Judge.Core.Records;

namespace Judge.Core.Reports;

/// <summary>What a CI service shows as one test: a subtask.</summary>
internal sealed record JUnitCase(string Name, Verdict Verdict, decimal Seconds, string Message, string Details)
{
    /// <summary>Whether it was accepted without all its points, which a build must not take for a pass.</summary>
    public bool IsPartial { get; private init; }

    public bool IsFailure => IsPartial || (Verdict.IsFailure() && Verdict != Verdict.JE);

    public static JUnitCase Of(SolutionResult result, SubtaskResult subtask)
    {
        var (name, seconds) = ($"subtask {subtask.Id}", subtask.Tests.Sum(test => test.TimeMs / 1000m));
        if (subtask is { Verdict: Verdict.AC, IsFull: false })
        {
            var points = $"{Points.Write(subtask.Score)} of {Points.Write(subtask.MaxScore)} points";
            return new(name, Verdict.AC, seconds, points, Shortfall.FewestIn(subtask) ?? "") { IsPartial = true };
        }

        var failed = subtask.Tests.Where(test => test.Verdict.IsFailure()).ToList();
        var decisive = failed.Find(test => test.Verdict == subtask.Verdict);
        return new JUnitCase(
            name,
            subtask.Verdict,
            seconds,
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
