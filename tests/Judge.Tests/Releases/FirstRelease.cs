using Judge.Tests.EndToEnd;

namespace Judge.Tests.Releases;

/// <summary>
/// The files under 1.0.0 were written by that release: a task made by its <c>new</c>, runs of it, and its views of
/// them. Never change them: every later release must open them.
/// </summary>
internal static class FirstRelease
{
    public static string PathOf(string name) => Checkout.PathOf("tests/Judge.Tests/Releases/1.0.0/" + name);

    /// <summary>A copy of the task, with the stored runs in its folder <c>home</c>.</summary>
    public static TempFolder Copy()
    {
        var copy = new TempFolder();
        Add("task", "");
        Add("runs", "home/runs");
        return copy;

        void Add(string from, string to)
        {
            foreach (var file in Directory.GetFiles(PathOf(from), "*", SearchOption.AllDirectories))
            {
                copy.Write(Path.Combine(to, Path.GetRelativePath(PathOf(from), file)), File.ReadAllBytes(file));
            }
        }
    }

    public static Task<Outcome> CallWithRunsAsync(this TempFolder copy, string call) =>
        copy.Call(call.Split(' ')).WithVariable("JUDGE_HOME", copy["home"]).RunAsync();
}
