namespace Judge.Core.Authoring.Verifying.Checks;

internal sealed class SomeSolutionIsAccepted : ICheck
{
    public string Claim => "The task has an accepted solution";

    public Task<IReadOnlyList<string>> FindFaultsAsync(Evidence evidence, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<string>>(evidence.Solutions.Any(entry => entry.Solution.Declared.IsAccepted)
            ? []
            : ["it has none that the judge can run: in submissions/accepted, or as `solution` in a judge.yaml."]);
}
