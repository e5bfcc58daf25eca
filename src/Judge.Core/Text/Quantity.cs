using System.Globalization;

namespace Judge.Core.Text;

/// <summary>Numbers with their units, as people read them.</summary>
internal static class Quantity
{
    public static string Time(long ms) =>
        ms < 1000 ? $"{ms} ms" : string.Create(CultureInfo.InvariantCulture, $"{ms / 1000m:0.###} s");

    public static string Memory(long kb) =>
        kb < 1024 ? $"{kb} KB" : string.Create(CultureInfo.InvariantCulture, $"{kb / 1024m:0.#} MB");

    public static string Times(double factor) => string.Create(CultureInfo.InvariantCulture, $"{factor:0.##} times");

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>"subtask 1", or "subtasks 1, 2 and 4".</summary>
    public static string Subtasks(IReadOnlyList<int> ids) =>
        $"{(ids.Count == 1 ? "subtask" : "subtasks")} {List([.. ids.Select(id => $"{id}")], "and")}";

    /// <summary>"on lines 3 and 9", or "in a.cs, line 3, and b.cs, line 9".</summary>
    public static string Places(string file, int line, string otherFile, int otherLine) => file == otherFile
        ? $"on lines {line} and {otherLine}"
        : $"in {file}, line {line}, and {otherFile}, line {otherLine}";

    /// <summary>"a, b, c and 4 more".</summary>
    public static string Some(IReadOnlyList<string> items, int most = 3) =>
        List(items.Count <= most + 1 ? items : [.. items.Take(most), $"{items.Count - most} more"], "and");

    /// <summary>"a", or "a, b or c".</summary>
    public static string List(IReadOnlyList<string> items, string lastJoint) =>
        items.Count == 1 ? items[0] : $"{string.Join(", ", items.SkipLast(1))} {lastJoint} {items[^1]}";
}
