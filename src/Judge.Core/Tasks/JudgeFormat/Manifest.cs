using System.Text;
using Judge.Core.Files;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>
/// The committed hashes of a task's tests, which <c>sha256sum -c</c> reads too. Its first line records what they were
/// made from. That tells a change that the setter meant from a machine that makes other bytes.
/// </summary>
internal sealed record Manifest(string? Recipe, IReadOnlyDictionary<string, string> Hashes)
{
    private const string RecipePrefix = "# made from ";
    private const int MaxBytes = 64 << 20;

    public static Manifest? Read(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        var lines = TextFile.ReadText(path, maxBytes: MaxBytes).Split('\n', StringSplitOptions.TrimEntries);
        var hashes = new Dictionary<string, string>();
        var rows = lines.Where(line => !line.StartsWith('#')).Select(Sdk.Attempt.Tokens);
        foreach (var fields in rows.Where(fields => fields.Length > 0))
        {
            hashes[fields[^1]] = fields[0];
        }

        return new(
            lines[0].StartsWith(RecipePrefix, StringComparison.Ordinal) ? lines[0][RecipePrefix.Length..] : null,
            hashes);
    }

    public static void Write(string path, string recipe, IReadOnlyDictionary<int, SubtaskIndex> indexes) =>
        AtomicFile.Write(path, Encoding.UTF8.GetBytes($"{RecipePrefix}{recipe}\n{Lines(indexes)}"));

    public static string Lines(IReadOnlyDictionary<int, SubtaskIndex> indexes) =>
        string.Concat(Entries(indexes).Select(entry => $"{entry.Value}  {entry.Key}\n"));

    /// <summary>The files of these subtasks that have another hash here, or that only one side has.</summary>
    public List<string> Differences(IReadOnlyDictionary<int, SubtaskIndex> indexes)
    {
        var made = Entries(indexes).ToDictionary();
        var listed = Hashes.Keys.Where(
            file => indexes.Keys.Any(id => file.StartsWith($"subtask{id}/", StringComparison.Ordinal)));
        return
        [
            .. made.Keys.Union(listed).Where(file => made.GetValueOrDefault(file) != Hashes.GetValueOrDefault(file)),
        ];
    }

    private static IEnumerable<KeyValuePair<string, string>> Entries(IReadOnlyDictionary<int, SubtaskIndex> indexes) =>
        from index in indexes
        from test in index.Value.Tests
        from file in new[]
        {
            (Name: test.Name + ".in", Hash: test.Input.Hash), (Name: test.Name + ".ans", Hash: test.Answer.Hash),
        }
        select KeyValuePair.Create($"subtask{index.Key}/{file.Name}", file.Hash);
}
