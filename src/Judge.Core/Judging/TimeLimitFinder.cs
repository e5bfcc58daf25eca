using System.Globalization;
using System.Text;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Core.Tasks.Scoring;
using Judge.Core.Text;

namespace Judge.Core.Judging;

/// <summary>
/// Derives the time limit of a task that gives none, by its <see cref="TimeRule"/>. That is done once and kept, so that
/// all solutions on this machine get the same limit for as long as the tests and the task's solutions are the same.
/// </summary>
internal sealed class TimeLimitFinder(ITask task, Cache cache, Jobs jobs)
{
    private const long PatienceMs = 60_000;
    private const long MaxMs = 600_000;

    /// <summary>Returns the limits with their time settled.</summary>
    public async Task<TaskLimits> SettleAsync(TaskLimits limits, CancellationToken cancellation)
    {
        if (limits.TimeRule is not { } rule)
        {
            return limits;
        }

        var tests = await task.TestsAsync(task.Model.Summary.SubtaskIds(), cancellation);
        var witnesses = rule.Witnesses;
        var key = Sha256.Of(
        [
            tests.Hash, $"{rule.Factor} {rule.StepMs} {rule.Setting} {task.Model.Limits.Usual.MemoryKb}",
            .. witnesses.Select(each => NamedText.HashOf(AsJudged(each.Solution).NamedFiles)),
            .. witnesses.Select(each => Sha256.Of(each.Tests.Select(place => $"{place}").Order())),
        ]);
        var folder = Path.Combine(cache.Root, "time-limits", key);
        var file = Path.Combine(folder, "milliseconds");
        using var held = await FolderLock.TakeAsync(
            folder, () => jobs.Listener.Note("Waiting for another judge that derives the time limit."), cancellation);
        if (SealedFile.TryRead(file) is { } kept)
        {
            return limits.With(long.Parse(kept, CultureInfo.InvariantCulture), null);
        }

        if (await FindSlowestAsync(witnesses, tests, cancellation) is not var (name, slowestMs))
        {
            throw new BadInputException(
                "the task gives no time limit, and none of its solutions that could set one works here. "
                + "Give one with --time-limit.");
        }

        var timeMs = Math.Min(rule.LimitFor(slowestMs), MaxMs);
        SealedFile.Write(file, Encoding.ASCII.GetBytes($"{timeMs}"));
        jobs.Listener.Note(
            $"The task gives no time limit. {name} takes {Quantity.Time(slowestMs)}, and the task allows "
            + $"{Quantity.Times((double)rule.Factor)} that, so from now on the limit is {Quantity.Time(timeMs)}.");
        return limits.With(timeMs, null);
    }

    private Solution AsJudged(Solution solution)
    {
        try
        {
            return task.Model.Admit(solution);
        }
        catch (BadInputException)
        {
            // That is told when it is to be timed.
            return solution;
        }
    }

    private async Task<(string Name, long TimeMs)?> FindSlowestAsync(
        IReadOnlyList<TimeRule.Witness> witnesses, TestSet tests, CancellationToken cancellation)
    {
        var times = await jobs.MapAsync(witnesses, "Deriving the time limit", MeasureAsync, cancellation);
        return times.Where(time => time is not null).DefaultIfEmpty().MaxBy(time => time?.TimeMs);

        async Task<(string Name, long TimeMs)?> MeasureAsync(TimeRule.Witness witness)
        {
            try
            {
                return (witness.Solution.Name, await TimeAsync(witness, tests, cancellation));
            }
            catch (Exception error) when (error is JudgeFailureException or BadInputException)
            {
                jobs.Listener.Warn($"{witness.Solution.Name} has no part in the time limit: {error.Message}");
                return null;
            }
        }
    }

    private async Task<long> TimeAsync(TimeRule.Witness witness, TestSet tests, CancellationToken cancellation)
    {
        var (model, solution) = (task.Model, task.Model.Admit(witness.Solution));
        var build = await solution.Language.BuildAsync(solution, model.Contract, cancellation);
        var program = build as CompiledProgram ?? throw new BadInputException(
            $"it does not compile. {((CompileFailure)build).Output.Split('\n')[0]}");
        var judge = new TestJudge(model, new(null, jobs.Listener), jobs.Listener);
        await using var executor = program.NewExecutor(model.Limits.Usual with { TimeMs = PatienceMs }, strict: true);
        var slowestMs = 0L;
        foreach (var test in tests.Tests)
        {
            var places = test.Names.Select(each => new Place(each.Key, each.Value));
            if (places.FirstOrDefault(witness.Tests.Contains) is var (id, name))
            {
                var result = (await judge.JudgeAsync(executor, test, [id], cancellation))[id];
                slowestMs = result.Verdict is Verdict.TLE or Verdict.JE
                    || (!witness.MayCrash && result.Verdict is not (Verdict.AC or Verdict.WA))
                    ? throw new JudgeFailureException($"it gets {result.Verdict} on {name}: {result.Message}")
                    : Math.Max(slowestMs, result.TimeMs);
            }
        }

        return slowestMs;
    }
}
