using Judge.Core.Authoring.Verifying.Checks;
using Judge.Core.Files;
using Judge.Core.Judging;
using Judge.Core.Languages;
using Judge.Core.Tasks;
using Judge.Core.Tasks.JudgeFormat;

namespace Judge.Core.Authoring.Verifying;

/// <summary>Gathers the evidence on a task, and puts it to each check.</summary>
internal static class Verifier
{
    private const string ValidityClaim = "Every test is valid in each of its subtasks";

    public static async Task<Verification> VerifyAsync(
        LoadedTask task, SolutionFinder finder, Jobs jobs, CancellationToken cancellation)
    {
        var (problem, library) = (task.Problem, task.Library);
        var solutions = TaskSolution.ReadAll(problem, finder, jobs.Listener);

        // An invalid test has no answer, so nothing else can be checked until all are valid.
        var remade = await jobs.MapAsync(library.Plan.Tests, "Validating tests", RemakeAsync, cancellation);
        if (remade.Select(test => test.Fault).OfType<string>().Distinct().ToList() is [_, ..] invalid)
        {
            return new([(ValidityClaim, invalid)], []);
        }

        if (library.OtherSeed(problem.SubtaskIds) is { } seed)
        {
            jobs.Listener.Warn(
                $"the tests of --seed {seed} are replaced by the plan's. `generate --seed {seed}` brings them back.");
        }

        var (indexes, _) = await library.UpdateAsync(problem.SubtaskIds, library.Plan.Seed, force: false, cancellation);
        await library.AuditAsync(indexes, cancellation);
        var tests = await library.OpenAsync(indexes, cancellation);
        var judge = new SolutionJudge(
            task.Model, Task.FromResult(tests), new(problem.Limits, problem.SubtaskIds), jobs.Listener);
        var judged = await jobs.MapAsync(
            solutions,
            "Judging solutions",
            async entry => (entry, await judge.JudgeAsync(entry.Solution, jobs: 1, cancellation)),
            cancellation);

        var evidence = new Evidence(
            task, indexes, tests, remade.ToDictionary(test => test.Name, test => test.Hash), judged);
        List<(string, IReadOnlyList<string>)> claims = [(ValidityClaim, [])];
        foreach (var check in ChecksFor(task.Model.Code, judge.Pace, jobs))
        {
            claims.Add((check.Claim, await check.FindFaultsAsync(evidence, cancellation)));
        }

        return new(claims, judged);

        async Task<(string Name, string Hash, string? Fault)> RemakeAsync(PlannedTest test)
        {
            try
            {
                var input = await InputMaker.MakeAsync(task.Model.Code, test, library.Plan.Seed, cancellation);
                return (test.Name, Sha256.Of(input), null);
            }
            catch (BadInputException error)
            {
                return (test.Name, "", error.Message);
            }
        }
    }

    private static ICheck[] ChecksFor(TaskCode code, Pace pace, Jobs jobs) =>
    [
        new FilesMatchManifest(),
        new GenerationRepeats(),
        new NoDuplicates(),
        new CheckerTellsAnswersFromJunk(jobs),
        .. code.Explainer is { } explainer ? [new ExplanationsReachAnswers(explainer, jobs)] : Array.Empty<ICheck>(),
        new AcceptedSolutionsHaveRoom(pace),
        new OutcomesAreAsDeclared(),
    ];
}
