using Judge.Core.Files;
using Judge.Core.Judging;
using Judge.Core.Testing;
using Judge.Core.Verifying.Checks;

namespace Judge.Core.Verifying;

/// <summary>Gathers the evidence on a task, and puts it to each check.</summary>
internal static class Verifier
{
    private const string ValidityClaim = "Every test is valid in each of its subtasks";

    public static async Task<Verification> VerifyAsync(Workbench bench, CancellationToken cancellation)
    {
        var (problem, library) = (bench.Problem, bench.Library);
        var solutions = TaskSolution.ReadAll(problem);

        // An invalid test has no answer, so nothing else can be checked until all are valid.
        var remade = await bench.Machine.MapAsync(library.Plan.Tests, "Validating tests", RemakeAsync, cancellation);
        if (remade.Select(test => test.Fault).OfType<string>().Distinct().ToList() is [_, ..] invalid)
        {
            return new([(ValidityClaim, invalid)], []);
        }

        if (library.OtherSeed(problem.SubtaskIds) is { } seed)
        {
            bench.Machine.Listener.Warn(
                $"the tests of --seed {seed} are replaced by the plan's. `generate --seed {seed}` brings them back.");
        }

        var (indexes, _) = await library.UpdateAsync(problem.SubtaskIds, library.Plan.Seed, force: false, cancellation);
        await library.AuditAsync(indexes, cancellation);
        var tests = await library.OpenAsync(indexes, cancellation);
        var judge = new SolutionJudge(bench, Task.FromResult(tests), new(problem.Limits, problem.SubtaskIds));
        var judged = await bench.Machine.MapAsync(
            solutions,
            "Judging solutions",
            async solution => (solution, await judge.JudgeAsync(solution.Source, jobs: 1, cancellation)),
            cancellation);

        var evidence = new Evidence(
            bench, indexes, tests, remade.ToDictionary(test => test.Name, test => test.Hash), judged);
        List<(string, IReadOnlyList<string>)> claims = [(ValidityClaim, [])];
        foreach (var check in ChecksFor(bench))
        {
            claims.Add((check.Claim, await check.FindFaultsAsync(evidence, cancellation)));
        }

        return new(claims, judged);

        async Task<(string Name, string Hash, string? Fault)> RemakeAsync(PlannedTest test)
        {
            try
            {
                var input = await InputMaker.MakeAsync(bench.Code, test, library.Plan.Seed, cancellation);
                return (test.Name, Sha256.Of(input), null);
            }
            catch (BadInputException error)
            {
                return (test.Name, "", error.Message);
            }
        }
    }

    private static ICheck[] ChecksFor(Workbench bench) =>
    [
        new FilesMatchManifest(),
        new GenerationRepeats(),
        new NoDuplicates(),
        new CheckerTellsAnswersFromJunk(),
        .. bench.Code.Explainer is { } explainer ? [new ExplanationsReachAnswers(explainer)] : Array.Empty<ICheck>(),
        new AcceptedSolutionsHaveRoom(),
        new OutcomesAreAsDeclared(),
    ];
}
