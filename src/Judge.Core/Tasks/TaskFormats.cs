using Judge.Core.Tasks.JudgeFormat;
using Judge.Core.Tasks.Kattis;
using Judge.Core.Tasks.Plain;

namespace Judge.Core.Tasks;

/// <summary>Tells a task's format from what lies in its folder.</summary>
internal static class TaskFormats
{
    /// <param name="given">A folder or an archive; null for the default task.</param>
    /// <param name="supplies">What it is loaded with.</param>
    public static TaskOutline Open(string? given, TaskSupplies supplies)
    {
        var (own, tree) = Locate(given, supplies);
        return own is not null ? LoadedTask.Outline(ProblemFile.Read(own, supplies.Languages), supplies)
            : KattisPackage.IsAt(tree!) ? KattisPackage.Open(tree!, supplies)
            : PlainFolder.Open(tree!, supplies);
    }

    /// <summary>For the commands that make tests, which takes the judge's own format.</summary>
    public static Problem OpenOwn(string? given, string command, TaskSupplies supplies)
    {
        if (Locate(given, supplies).Own is { } own)
        {
            return ProblemFile.Read(own, supplies.Languages);
        }

        throw new BadInputException(
            $"{given}: `{command}` needs a task that makes its own tests, and {Open(given, supplies).Summary.Name} "
            + "comes with finished ones. `new DIR` starts such a task.");
    }

    private static (TaskFolder? Own, TaskTree? Tree) Locate(string? given, TaskSupplies supplies)
    {
        if (given is null)
        {
            var here = TaskFolder.Above(Environment.CurrentDirectory);
            return here is null && TaskTree.Open(".", supplies.CacheFolder) is var current && IsConfigured(current)
                ? (null, current)
                : (here ?? TaskFolder.Shipped(), null);
        }

        // An archive usually holds one folder, which holds the task.
        var tree = TaskTree.Open(given, supplies.CacheFolder);
        while (TaskFolder.At(tree.Root) is null && !KattisPackage.IsAt(tree) && tree.Unwrap() is { } inner)
        {
            tree = inner;
        }

        return (TaskFolder.At(tree.Root), tree);

        static bool IsConfigured(TaskTree tree) =>
            tree.HasFile(PlainSettings.FileName) || (tree.HasFile("problem.yaml") && tree.HasFolder("data/secret"));
    }
}
