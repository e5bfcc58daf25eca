using Judge.Core.Records;

namespace Judge.Core.Authoring.Verifying.Checks;

internal sealed class OutcomesAreAsDeclared : ICheck
{
    public string Claim => "Every solution gets its declared outcome";

    public Task<IReadOnlyList<string>> FindFaultsAsync(Evidence evidence, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<string>>(
        [
            .. from entry in evidence.Solutions
               from subtask in entry.Result.Subtasks
               where !entry.Solution.Declared.Allows(subtask)
               select $"{entry.Result.Solution} declares {entry.Solution.Declared.Of(subtask.Id)} "
                   + $"in subtask {subtask.Id}, but gets {subtask.Verdict}{Cause(entry.Result, subtask)}",
        ]);

    private static string Cause(SolutionResult result, SubtaskResult subtask) =>
        subtask.Tests.FirstOrDefault(test => test.Verdict != Verdict.AC) is { } test
            ? $" on {test.Name}: {test.Message}"
        : result.CompilerOutput.Length > 0 ? $": {result.CompilerOutput.Split('\n')[0]}"
        : ".";
}
