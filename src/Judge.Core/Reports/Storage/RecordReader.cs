using System.Text;
using System.Text.Json;
using Judge.Core.Records;

namespace Judge.Core.Reports.Storage;

/// <summary>Reads a run record or a journal. Any fault of the file is a <see cref="BadInputException"/>.</summary>
internal static class RecordReader
{
    public const string JournalExtension = ".journal";

    public static RunRecord Read(string path)
    {
        try
        {
            var json = ReadUtf8(path);
            var run = path.EndsWith(JournalExtension, StringComparison.Ordinal)
                ? ParseJournal(path, json)
                : ParseRecord(path, json);
            return RecordShape.IsSound(run) ? run : throw Damaged(path, "its parts do not fit together");
        }
        catch (JsonException error)
        {
            throw Damaged(path, error switch
            {
                { Path.Length: > 1 } => $"a value is wrong or missing at {error.Path}",
                { Path: not null } => "a field is missing, or the file is cut short",
                _ => "it is not JSON, or is cut short",
            });
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{path}: cannot be read. {error.Message}");
        }
    }

    // Windows PowerShell saves redirected output as UTF-16, and some editors add a byte order mark.
    private static ReadOnlySpan<byte> ReadUtf8(string path) => File.ReadAllBytes(path) switch
    {
        [0xEF, 0xBB, 0xBF, ..] bytes => bytes.AsSpan(3),
        [0xFF, 0xFE, ..] bytes => Encoding.Convert(Encoding.Unicode, Encoding.UTF8, bytes, 2, bytes.Length - 2),
        var bytes => bytes,
    };

    private static RunRecord ParseRecord(string path, ReadOnlySpan<byte> json) => FormatVersion(json) switch
    {
        RunRecord.CurrentFormatVersion => JsonSerializer.Deserialize(json, RecordJsonContext.Default.RunRecord)!,
        > RunRecord.CurrentFormatVersion and var version => throw new BadInputException(
            $"{path}: written by a newer judge, in format {version}; this one reads format "
            + $"{RunRecord.CurrentFormatVersion}. Update the judge to open it."),
        _ => throw Damaged(path, "it has no valid formatVersion"),
    };

    private static RunRecord ParseJournal(string path, ReadOnlySpan<byte> json)
    {
        // What follows the last newline was being written when the judge was killed.
        var whole = json[..Math.Max(0, json.LastIndexOf((byte)'\n'))];
        var lines = whole.Split((byte)'\n');
        lines.MoveNext();
        var header = ParseRecord(path, whole[lines.Current]);
        var results = new List<SolutionResult>();
        while (lines.MoveNext())
        {
            results.Add(JsonSerializer.Deserialize(whole[lines.Current], RecordJsonContext.Default.SolutionResult)!);
        }

        return header with { Results = results, Students = header.Students?.Select(Update).ToList() };

        Student Update(Student student) =>
            results.Find(result => result is not null && result.Solution == student?.Solution) is { } result
                ? student.JudgedAs(result, header) with { Note = "Judged in a run that did not end." }
                : student;
    }

    // Read on its own, since the rest of a newer record may have any shape.
    private static int? FormatVersion(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json);
        reader.Read();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (reader.ValueTextEquals("formatVersion"u8))
            {
                reader.Read();
                return reader.TokenType == JsonTokenType.Number && reader.TryGetInt32(out var version) ? version : null;
            }

            reader.Skip();
        }

        return null;
    }

    private static BadInputException Damaged(string path, string cause) =>
        new($"{path}: damaged, or not a run record: {cause}.");
}
