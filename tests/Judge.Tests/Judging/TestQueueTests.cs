using System.Text.Json;
using Judge.Core.Judging;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Core.Tasks.Scoring;
using Judge.Sdk;

namespace Judge.Tests.Judging;

public sealed class TestQueueTests
{
    private static readonly int[] Subtasks = [1, 2, 3];
    private static readonly TaskSummary Summary = new("", "", [.. Subtasks.Select(id => new Subtask(id, 10, ""))]);

    [Fact]
    public async Task In_whatever_order_tests_finish_the_results_are_those_of_running_them_one_by_one()
    {
        for (var seed = 0; seed < 500; seed++)
        {
            var random = new SeededRandom(seed);
            var (tests, verdicts) = Draw(random);
            var groups = Subtasks.Select(id => Group.OfSubtask(
                id, Rule.Weakest(10), verdicts.Keys.Where(place => place.Subtask == id).Select(place => place.Name)));

            var result = await PlayAsync(new(tests, "", Group.Total([.. groups])), verdicts, random);

            foreach (var subtask in result.Subtasks)
            {
                var own = verdicts.Where(test => test.Key.Subtask == subtask.Id).Select(test => test.Value).ToList();
                var expected = own.Select(
                    (verdict, index) => own.Take(index).Contains(Verdict.WA) ? Verdict.SKIP : verdict);
                subtask.Tests.Select(test => test.Verdict).ShouldBe(expected, $"seed {seed}");
            }
        }
    }

    [Fact]
    public async Task Under_any_nesting_of_rules_leaving_tests_out_changes_no_result()
    {
        var leftOut = 0;
        for (var seed = 0; seed < 2000; seed++)
        {
            var random = new SeededRandom(seed);
            var (tests, verdicts) = Draw(random);
            var groups = Subtasks.Select(id => Nest($"{id}", [.. verdicts.Keys.Where(at => at.Subtask == id)]) with
            {
                Subtask = id,
                Counts = !random.OneIn(5),
                Requires = id > 1 && random.OneIn(3) ? [$"{random.Next(1, id - 1)}"] : [],
            });
            var set = new TestSet(tests, "", new("all", AnyRule(), [.. groups]));
            var all = verdicts.ToDictionary(test => test.Key, test => ResultOf(test.Key, test.Value));

            var (played, whole) =
                (await PlayAsync(set, verdicts, random), await Scorer.ScoreAsync(Summary, set, all, false, default));

            JsonSerializer.Serialize(played).ShouldBe(JsonSerializer.Serialize(whole), $"seed {seed}");
            leftOut += played.Subtasks.Sum(subtask => subtask.Tests.Count - subtask.RunCount);

            Group Nest(string name, Place[] places)
            {
                random.Shuffle(places);
                var cut = random.Next(0, places.Length);
                return cut > 0 && random.OneIn(2)
                    ? new(name, AnyRule(), [Nest(name + "/", places[..cut]), .. places[cut..]])
                    : new(name, AnyRule(), places);
            }

            Rule AnyRule() => new()
            {
                StopsAtFailure = random.OneIn(2),
                Verdicts = random.Pick(Enum.GetValues<VerdictRule>()),
                Scores = random.Pick(Enum.GetValues<ScoreRule>()),
                AcceptsAny = random.OneIn(4),
                KeepsScore = random.OneIn(2),
                TestPoints = 3,
            };
        }

        leftOut.ShouldBeGreaterThan(2000);
    }

    private static (List<SharedTest> Tests, Dictionary<Place, Verdict> Verdicts) Draw(SeededRandom random)
    {
        var tests = Enumerable.Range(0, 12)
            .Select(index => new SharedTest(
                TestCase.Of([], ""), Subtasks.Where(_ => !random.OneIn(3)).ToDictionary(id => id, _ => $"{index}")))
            .ToList();
        var places = tests.SelectMany(test => test.Names, (_, name) => new Place(name.Key, name.Value));
        return (tests, places.ToDictionary(place => place, _ => random.OneIn(6) ? Verdict.WA : Verdict.AC));
    }

    private static TestResult ResultOf(Place place, Verdict verdict) => new(place.Name, verdict, 0, 0, "");

    private static Task<SolutionResult> PlayAsync(TestSet set, Dictionary<Place, Verdict> verdicts, SeededRandom random)
    {
        var (queue, jobs) = (new TestQueue(set, allTests: false), random.Next(1, 5));
        var running = new List<(int Index, List<int> Subtasks, CancellationTokenSource Abandon)>();
        while (true)
        {
            while (running.Count < jobs
                && new CancellationTokenSource() is var source
                && queue.Take(source) is var (index, subtasks))
            {
                running.Add((index, subtasks, source));
            }

            if (running.Count == 0)
            {
                return Scorer.ScoreAsync(Summary, set, queue.Results, allTests: false, default);
            }

            var next = random.Pick(running);
            running.Remove(next);
            var places = next.Subtasks.Select(id => new Place(id, $"{next.Index}"));
            queue.Finish(next.Index, next.Abandon.IsCancellationRequested
                ? []
                : places.ToDictionary(place => place.Subtask, place => ResultOf(place, verdicts[place])));
        }
    }
}
