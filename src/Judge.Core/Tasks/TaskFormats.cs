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
            return IsConfigured(TaskTree.Open(".", supplies.Cache))
                ? Locate(".", supplies)
                : (TaskFolder.Above(Environment.CurrentDirectory) ?? TaskFolder.Shipped(), null);
        }

        // An archive usually holds one folder, which holds the task.
        var tree = TaskTree.Open(given, supplies.Cache);
        while (TaskFolder.At(tree.Root) is null && !KattisPackage.IsAt(tree) && tree.Unwrap() is { } inner)
        {
            tree = inner;
        }

        // Such a task's classes run outside the sandbox, so nothing that passes for another kind may be one.
        var own = TaskFolder.At(tree.Root);
        return own is null || !(tree.IsConfined || IsConfigured(tree)) ? (own, tree) : throw tree.Error(
            "problem/problem.yaml",
            "this is a task of the judge's own format, whose C# runs with your rights. If you trust it, "
            + (tree.IsConfined ? "unpack it." : "take the other format's problem.yaml or judge.yaml away."));

        static bool IsConfigured(TaskTree tree) =>
            tree.HasFile(PlainSettings.FileName) || (tree.HasFile("problem.yaml") && tree.HasFolder("data/secret"));
    }
}
