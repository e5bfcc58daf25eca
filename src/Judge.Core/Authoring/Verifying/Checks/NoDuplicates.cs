namespace Judge.Core.Authoring.Verifying.Checks;

internal sealed class NoDuplicates : ICheck
{
    public string Claim => "No two tests have the same input";

    public Task<IReadOnlyList<string>> FindFaultsAsync(Evidence evidence, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<string>>(
        [
            .. from input in evidence.StoredInputs
               group $"`{input.Name}`" by input.Hash into same
               where same.Count() > 1
               select $"{string.Join(" and ", same)} are the same. Keep one, and list all its subtasks.",
        ]);
}
