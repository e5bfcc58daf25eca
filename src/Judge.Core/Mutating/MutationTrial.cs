using Judge.Core.Compiling;
using Judge.Core.Judging;
using Judge.Core.Records;
using Judge.Core.Stressing;
using Judge.Core.Tasks;
using Judge.Core.Testing;
using Judge.Core.Verifying;

namespace Judge.Core.Mutating;

/// <summary>
/// Judges mutants of the accepted solutions, and hunts for a failing input wherever one passes a subtask.
/// </summary>
internal static class MutationTrial
{
    private static readonly TimeSpan HuntTime = TimeSpan.FromSeconds(10);

    public static async Task<MutantFate[]> RunAsync(
        Workbench bench, int maxMutants, long seed, CancellationToken cancellation)
    {
        var problem = bench.Problem;
        var series = await CaseSeries.OpenAsync(bench, problem.SubtaskIds, seed, keep: true, cancellation);
        var tests = await bench.TestsAsync(problem.SubtaskIds, cancellation);
        var judge = new SolutionJudge(bench, Task.FromResult(tests), new(problem.Limits, problem.SubtaskIds));
        var originals = await FindOriginalsAsync(bench, judge, cancellation);
        var mutants = await BreedAsync(bench, originals, maxMutants, seed, cancellation);
        return await bench.Machine.MapAsync(mutants, "Judging mutants", TryAsync, cancellation);

        async Task<MutantFate> TryAsync(Mutant mutant)
        {
            var subtasks = await judge.ScoreAsync(mutant.Executable, cancellation);
            var tests = subtasks.SelectMany(subtask => subtask.Tests);
            if (tests.FirstOrDefault(test => test.Verdict == Verdict.JE) is { } error)
            {
                throw new JudgeFailureException(error.Message);
            }

            List<int> survived =
                [.. subtasks.Where(subtask => subtask.Verdict == Verdict.AC).Select(subtask => subtask.Id)];
            if (survived.Count == 0)
            {
                return new(mutant, survived, null);
            }

            await using var hunt = new Hunt(bench, series, mutant.Executable, survived, jobs: 1);
            return new(mutant, survived, (await hunt.RunAsync(HuntTime, series.RoundLength, cancellation)).Found);
        }
    }

    // Mutants of a solution that fails anyway would all count as caught.
    private static async Task<List<Source>> FindOriginalsAsync(
        Workbench bench, SolutionJudge judge, CancellationToken cancellation)
    {
        var originals = TaskSolution.ReadAll(bench.Problem)
            .Where(solution => solution.Declared.IsAccepted && solution.Source.Language == Language.CSharp)
            .Select(solution => solution.Source)
            .ToList();
        var results = await bench.Machine.MapAsync(
            originals,
            "Judging the accepted solutions",
            source => judge.JudgeAsync(source, jobs: 1, cancellation),
            cancellation);
        return originals.Count == 0 ? throw new BadInputException("the task has no accepted C# solution to mutate.")
            : Array.Find(results, result => result.Verdict != Verdict.AC) is { } failed
                ? throw new BadInputException(
                    $"{failed.Solution} is declared accepted, but gets {failed.Verdict}. `verify` says more.")
            : originals;
    }

    /// <summary>Returns mutants in source order. If there are too many, the seed picks among them.</summary>
    private static async Task<List<Mutant>> BreedAsync(
        Workbench bench, List<Source> originals, int maxMutants, long seed, CancellationToken cancellation)
    {
        var changes = new List<(Source Source, Compiler.Protocol.Mutation Change)>();
        foreach (var source in originals)
        {
            var mutations = await bench.Machine.Compiler.ListMutationsAsync(source, cancellation);
            changes.AddRange(mutations.Select(change => (source, change)));
        }

        var order = Enumerable.Range(0, changes.Count).ToArray();
        InputMaker.RandomFor(seed, "mutants").Shuffle(order);
        var mutants = new SortedList<int, Mutant>();
        foreach (var index in order.TakeWhile(_ => mutants.Count < maxMutants))
        {
            var (source, change) = changes[index];
            bench.Machine.Listener.Progress("Compiling mutants", mutants.Count, Math.Min(maxMutants, changes.Count));
            var mutated = source with { Text = change.ApplyTo(source.Text) };
            if (await bench.Builder.BuildOnceAsync(mutated, cancellation) is Executable executable)
            {
                mutants.Add(index, new(source, change, executable));
            }
        }

        return [.. mutants.Values];
    }
}
