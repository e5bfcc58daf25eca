using Judge.Core.Authoring.Stressing;
using Judge.Core.Judging;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks.JudgeFormat;
using Judge.Core.Text;

namespace Judge.Core.Authoring.Mutating;

/// <summary>
/// Judges mutants of the accepted solutions, and hunts for a failing input wherever one passes a subtask.
/// </summary>
internal sealed class MutationTrial(LoadedTask task, LanguageCatalog languages, Jobs jobs)
{
    private static readonly TimeSpan HuntTime = TimeSpan.FromSeconds(10);

    public async Task<MutantFate[]> RunAsync(int maxMutants, long seed, CancellationToken cancellation)
    {
        var (problem, model) = (task.Problem, task.Model);
        var series = await CaseSeries.OpenAsync(task, problem.SubtaskIds, seed, keep: true, cancellation);
        var tests = await task.Library.TestsAsync(problem.SubtaskIds, cancellation);
        var judge = new SolutionJudge(
            model, Task.FromResult(tests), new(model.Limits, problem.SubtaskIds), jobs.Listener);
        var originals = await FindOriginalsAsync(judge, cancellation);
        var mutants = await BreedAsync(originals, maxMutants, seed, cancellation);
        return await jobs.MapAsync(mutants, "Judging mutants", TryAsync, cancellation);

        async Task<MutantFate> TryAsync(Mutant mutant)
        {
            var limits = model.Limits.For(mutant.Original.Language);
            var subtasks = await judge.ScoreAsync(mutant.Program, limits, cancellation);
            var tests = subtasks.SelectMany(subtask => subtask.Tests);
            if (tests.FirstOrDefault(test => test.Verdict == Verdict.JE) is { } error)
            {
                throw new JudgeFailureException(error.Message);
            }

            List<int> survived = [.. subtasks.Where(subtask => subtask.IsFull).Select(subtask => subtask.Id)];
            if (survived.Count == 0)
            {
                return new(mutant, survived, null);
            }

            await using var hunt = new Hunt(
                series, judge.TestJudge, mutant.Program, limits, survived, jobs: 1);
            return new(mutant, survived, (await hunt.RunAsync(HuntTime, series.RoundLength, cancellation)).Found);
        }
    }

    // Mutants of a solution that fails anyway would all count as caught.
    private async Task<List<Solution>> FindOriginalsAsync(SolutionJudge judge, CancellationToken cancellation)
    {
        var originals = task.ReadSolutions()
            .Where(entry => entry.Declared.IsAccepted && entry.Solution.Language.HasMutations)
            .Select(entry => entry.Solution)
            .ToList();
        var results = await jobs.MapAsync(
            originals,
            "Judging the accepted solutions",
            solution => judge.JudgeAsync(solution, jobs: 1, cancellation),
            cancellation);
        var titles = languages.BuiltIn.Where(language => language.HasMutations).Select(language => language.Title);
        return originals.Count == 0
            ? throw new BadInputException(
                $"the task has no accepted {Quantity.List([.. titles], "or")} solution to mutate.")
            : Array.Find(results, result => result.Verdict != Verdict.AC) is { } failed
                ? throw new BadInputException(
                    $"{failed.Solution} is declared accepted, but gets {failed.Verdict}. `verify` says more.")
            : [.. originals.Where((_, index) => results[index].IsFull)];
    }

    /// <summary>Returns mutants in source order. If there are too many, the seed picks among them.</summary>
    private async Task<List<Mutant>> BreedAsync(
        List<Solution> originals, int maxMutants, long seed, CancellationToken cancellation)
    {
        var changes = new List<(Solution Original, Mutation Change)>();
        foreach (var original in originals)
        {
            var mutations = await original.Language.ListMutationsAsync(original.Files[0], cancellation);
            changes.AddRange(mutations.Select(change => (original, change)));
        }

        var order = Enumerable.Range(0, changes.Count).ToArray();
        InputMaker.RandomFor(seed, "mutants").Shuffle(order);
        var mutants = new SortedList<int, Mutant>();
        foreach (var index in order.TakeWhile(_ => mutants.Count < maxMutants))
        {
            var (original, change) = changes[index];
            jobs.Listener.Progress("Compiling mutants", mutants.Count, Math.Min(maxMutants, changes.Count));
            var file = original.Files[0];
            var mutated =
                original with { Files = [file with { Text = change.ApplyTo(file.Text) }], IsThrowaway = true };
            var build = await original.Language.BuildAsync(mutated, task.Model.Contract, cancellation);
            if (build is CompiledProgram program)
            {
                mutants.Add(index, new(original, change, program));
            }
        }

        return [.. mutants.Values];
    }
}
