using Judge.Core.Compiling;
using Judge.Core.Files;
using Judge.Core.Tasks;

namespace Judge.Core.Verifying;

/// <summary>A solution that belongs to the task, named by its path in it.</summary>
internal sealed record TaskSolution(Source Source, DeclaredOutcome Declared)
{
    /// <summary>All under solutions/, and the reference wherever it is.</summary>
    public static List<TaskSolution> ReadAll(Problem problem)
    {
        var folder = problem.Folder;
        var paths = Directory.Exists(folder.Solutions) ? SourceFinder.Under(folder.Solutions) : [];
        return
        [
            .. from path in paths.Append(problem.ReferenceFile).DistinctBy(Path.GetFullPath)
               let source = Source.Read(path)
               select new TaskSolution(
                   source with { Name = DisplayPath.WithSlashes(Path.GetRelativePath(folder.Root, path)) },
                   DeclaredOutcome.Read(source, problem.SubtaskIds)),
        ];
    }
}
