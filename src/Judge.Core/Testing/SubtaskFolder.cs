using System.Globalization;
using System.Text;
using Judge.Core.Files;

namespace Judge.Core.Testing;

/// <summary>
/// One subtask's generated files. Its index is written last, and says what they were made from and must hold.
/// </summary>
internal sealed class SubtaskFolder(string root, int id)
{
    private const string IndexName = ".index";

    public int Id => id;

    public string Name => $"subtask{id}";

    private string Folder => Path.Combine(root, Name);

    public string InputPath(string test) => Path.Combine(Folder, test + ".in");

    public string AnswerPath(string test) => Path.Combine(Folder, test + ".ans");

    public SubtaskIndex? ReadIndex()
    {
        if (SealedFile.TryRead(Path.Combine(Folder, IndexName)) is not { } bytes)
        {
            return null;
        }

        var rows = Array.ConvertAll(Encoding.UTF8.GetString(bytes).Split('\n'), line => line.Split(' '));
        return new(
            rows[0][0],
            Number(rows[0][1]),
            Array.ConvertAll(rows[1..], row => new TestStamp(row[0], row[1], Number(row[2]), row[3], Number(row[4]))));

        static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);
    }

    /// <summary>Writes the index, and removes the files of tests that the last one had and this one has not.</summary>
    public void WriteIndex(SubtaskIndex index)
    {
        var before = (ReadIndex()?.Tests ?? []).Select(test => test.Name);
        foreach (var gone in before.Except(index.Tests.Select(test => test.Name)))
        {
            File.Delete(InputPath(gone));
            File.Delete(AnswerPath(gone));
        }

        AtomicFile.RemoveLeftovers(Folder);
        var rows = index.Tests.Select(
            test => $"{test.Name} {test.InputHash} {test.InputBytes} {test.AnswerHash} {test.AnswerBytes}");
        SealedFile.Write(
            Path.Combine(Folder, IndexName),
            Encoding.UTF8.GetBytes(string.Join('\n', rows.Prepend($"{index.Recipe} {index.Seed}"))));
    }

    public TestStamp Write(string name, byte[] input, byte[] answer)
    {
        AtomicFile.Write(InputPath(name), input, durable: false);
        AtomicFile.Write(AnswerPath(name), answer, durable: false);
        return new(name, Sha256.Of(input), input.Length, Sha256.Of(answer), answer.Length);
    }

    /// <summary>A quick look, at sizes only.</summary>
    public bool LooksWhole(TestStamp test) =>
        new FileInfo(InputPath(test.Name)) is { Exists: true } input && input.Length == test.InputBytes
        && new FileInfo(AnswerPath(test.Name)) is { Exists: true } answer && answer.Length == test.AnswerBytes;

    /// <summary>Returns null unless the file holds what it must.</summary>
    public byte[]? TryRead(TestStamp test, bool answer)
    {
        try
        {
            var (path, hash, length) = answer
                ? (AnswerPath(test.Name), test.AnswerHash, test.AnswerBytes)
                : (InputPath(test.Name), test.InputHash, test.InputBytes);
            var bytes = new FileInfo(path).Length == length ? File.ReadAllBytes(path) : null;
            return bytes is not null && Sha256.Of(bytes) == hash ? bytes : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
