using Judge.Core.Files;
using Judge.Core.Languages;

namespace Judge.Core.Tasks.JudgeFormat;

internal static class SolutionsFolder
{
    /// <summary>All under solutions/, and the reference wherever it is.</summary>
    public static List<TaskSolution> Read(Problem problem, SolutionFinder finder, IListener listener)
    {
        var folder = problem.Folder;
        var paths = Directory.Exists(folder.Solutions) ? finder.SourcesUnder(folder.Solutions) : [];
        var named = problem.Forms.Select(form => form.Family)
            .Append(finder.ReadFile(problem.ReferenceFile).Language.Family)
            .ToList();
        var solutions = new List<TaskSolution>();
        foreach (var path in paths.Append(problem.ReferenceFile).DistinctBy(Path.GetFullPath))
        {
            var solution = finder.ReadFile(path);

            // In a language that the task never speaks of, a file may well be the setter's helper script.
            if (!DeclaredOutcome.IsIn(solution) && !named.Contains(solution.Language.Family))
            {
                listener.Warn($"{solution.Name} declares no outcome, and is passed over.");
                continue;
            }

            var name = DisplayPath.WithSlashes(Path.GetRelativePath(folder.Root, path));
            solutions.Add(new(
                Solution.OfOneFile(name, solution.Language, solution.Files[0].Text),
                DeclaredOutcome.Read(solution, problem.SubtaskIds)));
        }

        return solutions;
    }
}
