using Judge.Core.Judging;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Sdk;

namespace Judge.Tests.Judging;

public sealed class TestQueueTests
{
    private static readonly int[] Subtasks = [1, 2, 3];

    [Fact]
    public void In_whatever_order_tests_finish_the_results_are_those_of_running_them_one_by_one()
    {
        for (var seed = 0; seed < 500; seed++)
        {
            var random = new SeededRandom(seed);
            var verdicts = Enumerable.Range(0, 12)
                .Select(_ => Subtasks.Where(_ => !random.OneIn(3))
                    .ToDictionary(id => id, _ => random.OneIn(6) ? Verdict.WA : Verdict.AC))
                .ToList();

            var queue = Play(verdicts, jobs: random.Next(1, 5), random);

            foreach (var id in Subtasks)
            {
                var own = verdicts.Where(test => test.ContainsKey(id)).Select(test => test[id]).ToList();
                var expected = own.Select(
                    (verdict, index) => own.Take(index).Contains(Verdict.WA) ? Verdict.SKIP : verdict);
                queue.ResultsOf(id).Select(entry => entry.Result.Verdict).ShouldBe(expected, $"seed {seed}");
            }
        }
    }

    private static TestQueue Play(List<Dictionary<int, Verdict>> verdicts, int jobs, SeededRandom random)
    {
        var queue = new TestQueue(set, allTests: false);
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
                return queue;
            }

            var next = random.Pick(running);
            running.Remove(next);
            queue.Finish(next.Index, next.Abandon.IsCancellationRequested
                ? []
                : next.Subtasks.ToDictionary(id => id, id => new TestResult("", verdicts[next.Index][id], 0, 0, "")));
        }
    }
}
