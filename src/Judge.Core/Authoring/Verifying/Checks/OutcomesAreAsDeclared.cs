namespace Judge.Core.Authoring.Verifying.Checks;

internal sealed class OutcomesAreAsDeclared : ICheck
{
    public string Claim => "Every solution gets its declared outcome";

    public Task<IReadOnlyList<string>> FindFaultsAsync(Evidence evidence, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<string>>(
            [.. evidence.Solutions.SelectMany(entry => entry.Solution.Declared.FaultsOf(entry.Result))]);
}
