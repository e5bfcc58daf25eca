using System.Text.RegularExpressions;

namespace Judge.Core.Tasks.Plain;

/// <summary>What a file's path says of it: whether it is an input or an answer, and of which test.</summary>
/// <param name="Path">The path.</param>
/// <param name="IsInput">Null if the path does not say.</param>
/// <param name="Word">The word or ending that says so, in lower case.</param>
/// <param name="Folders">Its folders, but for those that are called input or output.</param>
/// <param name="Key">What it has in common with its test's other file.</param>
/// <param name="LooseKey">The same without any such word or leading zeros, as for input1.in and 01.out.</param>
internal sealed partial record TestFileName(
    string Path, bool? IsInput, string Word, IReadOnlyList<string> Folders, string Key, string LooseKey)
{
    private static readonly string[] InputWords = ["in", "inp", "input", "inputs"];

    private static readonly string[] AnswerWords =
        ["ans", "answer", "answers", "expected", "out", "outp", "output", "outputs"];

    private static readonly string[] AnswerEndings = ["a", "ok", "sol", "res", "exp"];
    private static readonly string[] PlainEndings = ["txt", "dat", "data", "text"];

    /// <summary>Of two answers to one input, the lower is taken. The others may be some program's output.</summary>
    public int Doubt => Word == "res" ? 2 : Word.StartsWith("out", StringComparison.Ordinal) ? 1 : 0;

    /// <summary>Returns null for a file that is no text of a test's, such as a source or a picture.</summary>
    public static TestFileName? Parse(string path)
    {
        var steps = path.Split('/');
        var parts = steps[^1].ToLowerInvariant().Split('.').ToList();
        var hasPlainEnding = parts.Count > 1 && PlainEndings.Contains(parts[^1]);
        if (hasPlainEnding)
        {
            parts.RemoveAt(parts.Count - 1);
        }

        var ending = parts.Count > 1 ? parts[^1] : "";
        var isAnswerEnding = !hasPlainEnding && AnswerEndings.Contains(ending);
        if (ending != "" && !hasPlainEnding && !isAnswerEnding && RoleOf(ending) is null && !Numbered().IsMatch(ending))
        {
            return null;
        }

        var words = Words().Matches(string.Join('.', parts)).Select(word => word.Value).ToList();
        var deciding = isAnswerEnding ? words.Count - 1 : words.FindLastIndex(word => RoleOf(word) is not null);
        var roleFolder = steps[..^1].Select(step => step.ToLowerInvariant()).LastOrDefault(IsRoleFolder);
        var word = deciding >= 0 ? words[deciding] : roleFolder ?? "";
        if (deciding >= 0)
        {
            words.RemoveAt(deciding);
        }

        var folders = Array.FindAll(steps[..^1], step => !IsRoleFolder(step.ToLowerInvariant()));
        var folder = string.Join('/', folders).ToLowerInvariant() + "/";
        var loose = words.Where(each => RoleOf(each) is null).Select(each => each.TrimStart('0'));
        return new(
            path, isAnswerEnding ? false : RoleOf(word), word, folders, folder + string.Join(' ', words),
            folder + string.Join(' ', loose));
    }

    private static bool IsRoleFolder(string name) => RoleOf(name) is not null;

    private static bool? RoleOf(string word) =>
        InputWords.Contains(word) ? true : AnswerWords.Contains(word) ? false : null;

    [GeneratedRegex(@"[0-9]+|[^0-9\s._-]+")]
    private static partial Regex Words();

    // As in task.in.1a, and task.in1.
    [GeneratedRegex(@"\A(?:[0-9]+[a-z]?|(?:in|out|ans)[0-9]+)\z")]
    private static partial Regex Numbered();
}
