using Judge.Core.Records;
using Judge.Core.Tasks;

namespace Judge.Core.Judging;

/// <summary>
/// Deals one solution's tests to parallel workers, and gathers the results. A test is needed as long as one of its
/// subtasks has no failure before it, so the outcome is that of running them one by one, whatever finishes first.
/// </summary>
internal sealed class TestQueue(IReadOnlyList<SharedTest> tests, bool allTests)
{
    private readonly Lock gate = new();
    private readonly Dictionary<int, TestResult>?[] results = new Dictionary<int, TestResult>?[tests.Count];
    private readonly Dictionary<int, int> firstFailures = [];
    private readonly Dictionary<int, CancellationTokenSource> running = [];
    private int next;

    /// <summary>
    /// The earliest test that failed in any subtask; null if none did. Ask when all workers are done.
    /// </summary>
    public (TestCase Case, int Subtask, Verdict Verdict)? FirstFailure => firstFailures.Count > 0
        && firstFailures.MinBy(entry => (entry.Value, entry.Key)) is var (subtask, index)
            ? (tests[index].Case, subtask, results[index]![subtask].Verdict)
            : null;

    /// <summary>Returns the index of the next test to run, and the subtasks that need it; or null at the end.</summary>
    /// <param name="abandon">Cancelled if no subtask needs the test any more before it is finished.</param>
    public (int Index, List<int> Subtasks)? Take(CancellationTokenSource abandon)
    {
        lock (gate)
        {
            for (; next < tests.Count; next++)
            {
                if (Needing(next) is [_, ..] subtasks)
                {
                    running[next] = abandon;
                    return (next++, subtasks);
                }
            }

            return null;
        }
    }

    /// <param name="index">A test that was taken.</param>
    /// <param name="bySubtask">Its results; none if it was abandoned.</param>
    public void Finish(int index, Dictionary<int, TestResult> bySubtask)
    {
        lock (gate)
        {
            running.Remove(index);
            results[index] = bySubtask;
            foreach (var (subtask, _) in bySubtask.Where(entry => entry.Value.Verdict != Verdict.AC))
            {
                firstFailures[subtask] = Math.Min(index, firstFailures.GetValueOrDefault(subtask, index));
            }

            foreach (var (_, abandon) in running.Where(entry => Needing(entry.Key).Count == 0))
            {
                // Not Cancel, which would run the other worker on this thread, inside the lock.
                _ = abandon.CancelAsync();
            }
        }
    }

    /// <summary>A subtask's tests in order, with their results. Call it when all workers are done.</summary>
    public List<(TestCase Case, TestResult Result)> ResultsOf(int subtask) =>
    [
        .. from entry in tests.Index()
           where entry.Item.Names.ContainsKey(subtask)
           select (
               entry.Item.Case,
               IsNeeded(entry.Index, subtask)
                   ? results[entry.Index]![subtask]
                   : new(entry.Item.Names[subtask], Verdict.SKIP, 0, 0, "")),
    ];

    private bool IsNeeded(int index, int subtask) =>
        allTests || index <= firstFailures.GetValueOrDefault(subtask, index);

    private List<int> Needing(int index) => [.. tests[index].Names.Keys.Where(subtask => IsNeeded(index, subtask))];
}
