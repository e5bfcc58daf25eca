using Judge.Core.Languages;

namespace Judge.Core.Tasks;

/// <summary>A solution that belongs to the task, named by its path in it.</summary>
internal sealed record TaskSolution(Solution Solution, IExpectation Declared)
{
    /// <summary>A faster way to run it, if that is what the task's makers had.</summary>
    public Language? MadeFor { get; init; }
}
