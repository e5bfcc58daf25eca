namespace Judge.Core.Authoring.Verifying.Checks;

internal sealed class SomeSolutionIsAccepted : ICheck
{
    public string Claim => "The task has an accepted solution";

    public Task<IReadOnlyList<string>> FindFaultsAsync(Evidence evidence, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<string>>(evidence.Solutions.Any(entry => entry.Solution.Declared.IsAccepted)
            ? []
            : ["it names none in a language that the judge has."]);
}
