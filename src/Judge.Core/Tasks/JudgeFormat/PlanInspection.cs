using Judge.Core.Files;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>Makes every planned input again, and compares it with what is on disk and in the manifest.</summary>
internal static class PlanInspection
{
    private const string Validity = "Every test is valid in each of its subtasks";

    public static async Task<Inspection> RunAsync(LoadedTask task, Jobs jobs, CancellationToken cancellation)
    {
        var (problem, library) = (task.Problem, task.Library);

        // An invalid test has no answer, so nothing else can be checked until all are valid.
        var remade = await jobs.MapAsync(library.Plan.Tests, "Validating tests", RemakeAsync, cancellation);
        if (remade.Select(test => test.Fault).OfType<string>().Distinct().ToList() is [_, ..] invalid)
        {
            return new([new(Validity, invalid)], null);
        }

        if (library.OtherSeed(problem.SubtaskIds) is { } seed)
        {
            jobs.Listener.Warn(
                $"the tests of --seed {seed} are replaced by the plan's. `generate --seed {seed}` brings them back.");
        }

        var (indexes, _) = await library.UpdateAsync(problem.SubtaskIds, library.Plan.Seed, force: false, cancellation);
        await library.AuditAsync(indexes, cancellation);
        var tests = await library.OpenAsync(indexes, cancellation);
        var stored = indexes
            .SelectMany(index => library.Plan.In(index.Key)
                .Zip(index.Value.Tests, (planned, stamp) => (planned.Test.Name, stamp.Input.Hash)))
            .Distinct()
            .ToList();
        Claim[] claims =
        [
            new(Validity, []),
            MatchManifest(task, indexes),
            Repeat(stored, remade.ToDictionary(test => test.Name, test => test.Hash)),
            Differ(stored),
        ];
        return new(claims, tests) { ProbesChecker = task.Model.Interactor is null };

        async Task<(string Name, string Hash, string? Fault)> RemakeAsync(PlannedTest test)
        {
            try
            {
                var input = await InputMaker.MakeAsync(task.Code, test, library.Plan.Seed, cancellation);
                return (test.Name, Sha256.Of(input), null);
            }
            catch (BadInputException error)
            {
                return (test.Name, "", error.Message);
            }
        }
    }

    private static Claim MatchManifest(LoadedTask task, Dictionary<int, SubtaskIndex> indexes)
    {
        var path = task.Problem.Folder.ManifestFile;
        return new(
            "The test files match the manifest",
            [
                .. task.Library.Damaged.Select(file => $"{file} was missing or damaged, and has been made again."),
                .. Manifest.Read(path)?.Differences(indexes)
                    .Select(file => $"{file} is not as the manifest says. If the change is meant, run `generate`.")
                    ?? [$"there is no {DisplayPath.Of(path)}. `generate` writes it."],
            ]);
    }

    private static Claim Repeat(List<(string Name, string Hash)> stored, Dictionary<string, string> remade) => new(
        "Generating again gives the same bytes",
        [
            .. from input in stored
               where remade[input.Name] != input.Hash
               select $"`{input.Name}` came out differently. A generator may use no randomness but its SeededRandom, "
                   + "or what follows from its arguments.",
        ]);

    private static Claim Differ(List<(string Name, string Hash)> stored) => new(
        "No two tests have the same input",
        [
            .. from input in stored
               group $"`{input.Name}`" by input.Hash into same
               where same.Count() > 1
               select $"{string.Join(" and ", same)} are the same. Keep one, and list all its subtasks.",
        ]);
}
