using Judge.Core.Authoring.Verifying.Checks;
using Judge.Core.Judging;
using Judge.Core.Tasks;

namespace Judge.Core.Authoring.Verifying;

/// <summary>Gathers the evidence on a task, and puts it to each check.</summary>
internal static class Verifier
{
    /// <param name="task">The task.</param>
    /// <param name="limits">Its limits, or those that the user has asked for.</param>
    /// <param name="cacheFolder">Where a derived time limit is kept.</param>
    /// <param name="jobs">How much to do at once.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static async Task<Verification> VerifyAsync(
        ITask task, TaskLimits limits, string cacheFolder, Jobs jobs, CancellationToken cancellation)
    {
        var (model, solutions) = (task.Model, task.ReadSolutions());
        var inspection = await task.InspectAsync(cancellation);
        if (inspection.Tests is not { } tests)
        {
            return new(inspection.Claims, []);
        }

        limits = await new TimeLimitFinder(task, cacheFolder, jobs).SettleAsync(limits, cancellation);
        var judge = new SolutionJudge(
            model, Task.FromResult(tests), new(limits, model.Summary.SubtaskIds()), jobs.Listener);
        var thorough = judge.OnAllTests();
        var judged = await jobs.MapAsync(
            solutions,
            "Judging solutions",
            async entry => (entry, await (entry.Declared.NeedsAllTests ? thorough : judge).JudgeAsync(
                entry.Solution, Math.Max(jobs.Count / solutions.Count, 1), cancellation)),
            cancellation);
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
    }
}
