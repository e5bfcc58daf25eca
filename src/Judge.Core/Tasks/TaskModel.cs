using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Tasks;

/// <summary>All that judging knows of a task, whichever format it was read from. Its tests come apart.</summary>
/// <param name="Summary">Its name and subtasks.</param>
/// <param name="Limits">The limits per test.</param>
/// <param name="Contract">What it lays down for its solutions' code.</param>
/// <param name="Code">Its checker, and its other classes.</param>
internal sealed record TaskModel(TaskSummary Summary, TaskLimits Limits, Contract Contract, TaskCode Code);
