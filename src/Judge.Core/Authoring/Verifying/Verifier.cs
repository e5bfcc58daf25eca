using Judge.Core.Authoring.Verifying.Checks;
using Judge.Core.Files;
using Judge.Core.Judging;
using Judge.Core.Records;
using Judge.Core.Tasks;

namespace Judge.Core.Authoring.Verifying;

/// <summary>Gathers the evidence on a task, and puts it to each check.</summary>
internal static class Verifier
{
    /// <param name="task">The task.</param>
    /// <param name="limits">Its limits, or those that the user has asked for.</param>
    /// <param name="cache">Where a derived time limit is kept.</param>
    /// <param name="jobs">How much to do at once.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static async Task<Verification> VerifyAsync(
        ITask task, TaskLimits limits, Cache cache, Jobs jobs, CancellationToken cancellation)
    {
        var (model, solutions) = (task.Model, task.ReadSolutions());
        var inspection = await task.InspectAsync(cancellation);
        if (inspection.Tests is not { } tests)
        {
            return new(inspection.Claims, []);
        }

        limits = await new TimeLimitFinder(task, cache, jobs).SettleAsync(limits, cancellation);
        var judge = new SolutionJudge(
            model, Task.FromResult(tests), new(limits, model.Summary.SubtaskIds()), jobs.Listener);
        var thorough = judge.OnAllTests();
        var judged = await jobs.MapAsync(
            solutions, "Judging solutions", async entry => (entry, await JudgeAsync(entry)), cancellation);
        ICheck?[] checks =
        [
            inspection.ProbesChecker ? new CheckerTellsAnswersFromJunk(jobs) : null,
            model.Explainer is { } explainer && model.Interactor is null
                ? new ExplanationsReachAnswers(explainer, jobs)
                : null,
            limits.DemandsRoom ? new AcceptedSolutionsHaveRoom(judge.Pace) : new SomeSolutionIsAccepted(),
            new OutcomesAreAsDeclared(),
        ];
        var (evidence, claims) = (new Evidence(model, tests, judged), inspection.Claims.ToList());
        foreach (var check in checks.OfType<ICheck>())
        {
            claims.Add(new(check.Claim, await check.FindFaultsAsync(evidence, cancellation)));
        }

        return new(claims, judged);

        async Task<SolutionResult> JudgeAsync(TaskSolution entry)
        {
            var (fitting, solution) = (entry.Declared.NeedsAllTests ? thorough : judge, entry.Solution);
            var share = Math.Max(jobs.Count / solutions.Count, 1);
            var result = await fitting.JudgeAsync(solution, share, cancellation);
            if (entry.MadeFor is not { } faster || !entry.Declared.FaultsOf(result).Any()
                || !result.Subtasks.SelectMany(subtask => subtask.Tests).Any(test => test.Verdict == Verdict.TLE))
            {
                return result;
            }

            var slow = $"{solution.Name} is too slow as {solution.Language.Title}";
            try
            {
                await faster.DescribeToolsAsync();
            }
            catch (JudgeFailureException lack)
            {
                jobs.Listener.Warn($"{slow}, and was made for {faster.Title}: {lack.Message}");
                return result;
            }

            jobs.Listener.Note($"{slow}, so it is judged as {faster.Title}, which it was made for.");
            return await fitting.JudgeAsync(solution with { Language = faster }, share, cancellation);
        }
    }
}
