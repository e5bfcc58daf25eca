namespace Judge.Core.Authoring.Verifying.Checks;

internal sealed class GenerationRepeats : ICheck
{
    public string Claim => "Generating again gives the same bytes";

    public Task<IReadOnlyList<string>> FindFaultsAsync(Evidence evidence, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<string>>(
        [
            .. from input in evidence.StoredInputs
               where evidence.RemadeInputs[input.Name] != input.Hash
               select $"`{input.Name}` came out differently. A generator may use no randomness but its SeededRandom.",
        ]);
}
