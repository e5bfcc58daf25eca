using Judge.Core.Authoring.Scaffolding;

namespace Judge.Tests.EndToEnd;

/// <summary>
/// The task that <c>new</c> writes, with no tests generated yet, for tests that plant a bug in a task.
/// </summary>
internal static class StarterTask
{
    public static TempFolder Create()
    {
        var task = new TempFolder();
        NewTask.Write(task.Root);
        return task;
    }

    public static void AddTest(this TempFolder task, string entry) =>
        File.AppendAllText(task["testdata/plan.yaml"], entry + "\n");
}
