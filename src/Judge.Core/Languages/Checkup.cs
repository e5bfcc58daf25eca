using Judge.Core.Records;

namespace Judge.Core.Languages;

/// <summary>Whether this machine can judge a language, found by judging a small program.</summary>
/// <param name="Language">The language.</param>
/// <param name="Tools">What it is judged with, if that was found.</param>
/// <param name="Lack">What is missing, and the remedy; null if nothing is.</param>
internal sealed record Checkup(Language Language, string? Tools, string? Lack)
{
    private static readonly Limits Ample = new(20_000, 256 << 10);

    public static async Task<Checkup> OfAsync(Language language, CancellationToken cancellation)
    {
        string? tools = null;
        try
        {
            tools = await language.DescribeToolsAsync();
            var example = language.ExampleSolution;
            return new(language, tools, example is null ? null : await TryAsync(example, cancellation));
        }
        catch (JudgeFailureException failure)
        {
            return new(language, tools, failure.Message);
        }
    }

    private static async Task<string?> TryAsync(Solution example, CancellationToken cancellation)
    {
        var build = await example.Language.BuildAsync(example, Contract.WholePrograms, cancellation);
        if (build is CompileFailure failure)
        {
            return $"its example does not compile. {failure.Output}";
        }

        await using var executor = ((CompiledProgram)build).NewExecutor(Ample, strict: true);
        var execution = await executor.ExecuteAsync([], cancellation);
        return execution.Verdict != Verdict.AC
            ? $"its example gets {execution.Verdict}: {execution.Message} {execution.DebugOutput}".TrimEnd()
            : execution.Answer.Length == 0 ? "its example prints nothing."
            : null;
    }
}
