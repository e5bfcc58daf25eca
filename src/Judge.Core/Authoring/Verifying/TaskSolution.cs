using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Tasks.JudgeFormat;

namespace Judge.Core.Authoring.Verifying;

/// <summary>A solution that belongs to the task, named by its path in it.</summary>
internal sealed record TaskSolution(Solution Solution, DeclaredOutcome Declared)
{
    /// <summary>All under solutions/, and the reference wherever it is.</summary>
    public static List<TaskSolution> ReadAll(Problem problem, SolutionFinder finder)
    {
        var folder = problem.Folder;
        var paths = Directory.Exists(folder.Solutions) ? finder.SourcesUnder(folder.Solutions) : [];
        return
        [
            .. from path in paths.Append(problem.ReferenceFile).DistinctBy(Path.GetFullPath)
               let solution = finder.ReadFile(path)
               select new TaskSolution(
                   solution with { Name = DisplayPath.WithSlashes(Path.GetRelativePath(folder.Root, path)) },
                   DeclaredOutcome.Read(solution, problem.SubtaskIds)),
        ];
    }
}
