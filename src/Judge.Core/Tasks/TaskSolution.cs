using Judge.Core.Languages;

namespace Judge.Core.Tasks;

/// <summary>A solution that belongs to the task, named by its path in it.</summary>
internal sealed record TaskSolution(Solution Solution, IExpectation Declared);
