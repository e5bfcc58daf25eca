namespace Judge.Core.Tasks.Checking;

/// <summary>Decides whether an output is right. It is called from several threads at once.</summary>
internal interface IOutputChecker : IAsyncDisposable
{
    /// <summary>Returns a decision for each subtask, by its own rule.</summary>
    /// <exception cref="JudgeFailureException">The checker itself has failed.</exception>
    Task<Dictionary<int, Check>> CheckAsync(
        TestCase test, IReadOnlyList<int> subtasks, byte[] output, CancellationToken cancellation);
}
