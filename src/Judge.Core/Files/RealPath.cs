namespace Judge.Core.Files;

internal static class RealPath
{
    private const int MaxLinks = 40;

    /// <summary>Where a full path leads, through the links at each step. Null if they go in a circle.</summary>
    public static string? Of(string path)
    {
        var (real, links) = (Path.GetPathRoot(path)!, 0);
        var steps = new Stack<string>(StepsOf(path).Reverse());
        while (steps.TryPop(out var step))
        {
            var next = step == ".." ? Path.GetDirectoryName(real) ?? real : Path.Combine(real, step);
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                real = next;
                continue;
            }

            if (++links > MaxLinks)
            {
                return null;
            }

            real = Path.IsPathRooted(target) ? Path.GetPathRoot(target)! : real;
            foreach (var inner in StepsOf(target).Reverse())
            {
                steps.Push(inner);
            }
        }

        return real;
    }

    private static IEnumerable<string> StepsOf(string path) => path[Path.GetPathRoot(path)!.Length..]
        .Split(['/', Path.DirectorySeparatorChar])
        .Where(step => step is not ("" or "."));
}
