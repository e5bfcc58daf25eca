using Judge.Core.Records;

namespace Judge.Core.Tasks;

/// <summary>What is known of a task before anything of it is compiled, so that runners can start meanwhile.</summary>
internal sealed record TaskOutline(
    TaskSummary Summary, TaskLimits Limits, Func<CancellationToken, Task<ITask>> LoadAsync);
