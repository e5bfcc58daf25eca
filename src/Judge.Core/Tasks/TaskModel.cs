using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks.Checking;
using Judge.Sdk;

namespace Judge.Core.Tasks;

/// <summary>All that judging knows of a task, whichever format it was read from. Its tests come apart.</summary>
/// <param name="Summary">Its name and subtasks.</param>
/// <param name="Limits">The limits per test.</param>
/// <param name="Contract">What it lays down for its solutions' code.</param>
/// <param name="Checker">Judges an output. With an interactor, it judges what that wrote down, if there is one.</param>
internal sealed record TaskModel(TaskSummary Summary, TaskLimits Limits, Contract Contract, IOutputChecker? Checker)
{
    /// <summary>The program that a solution talks to, in place of reading an input.</summary>
    public Interactor? Interactor { get; init; }

    public TaskPart<IGrader>? Grader { get; init; }

    public TaskPart<IExplainer>? Explainer { get; init; }

    /// <summary>
    /// Adds the task's own files to a solution, or refuses that with a <see cref="BadInputException"/>.
    /// </summary>
    public Func<Solution, Solution> Admit { get; init; } = solution => solution;

    /// <summary>Ends the processes that its programs keep.</summary>
    public async ValueTask RestAsync()
    {
        await (Checker?.DisposeAsync() ?? default);
        await (Interactor?.DisposeAsync() ?? default);
    }
}
