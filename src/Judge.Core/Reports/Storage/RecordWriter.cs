using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Judge.Core.Records;

namespace Judge.Core.Reports.Storage;

/// <summary>Writes records as JSON with a closing newline. Unless indented, that is the only newline.</summary>
internal static class RecordWriter
{
    public static void Write(Stream stream, RunRecord run, bool indented = false) =>
        Write(stream, run, RecordWritingContext.Default.RunRecord, indented);

    public static void Write(Stream stream, SolutionResult result) =>
        Write(stream, result, RecordWritingContext.Default.SolutionResult, indented: false);

    public static void Write(Stream stream, IReadOnlyList<RunSummary> history) =>
        Write(stream, history, RecordJsonContext.Default.IReadOnlyListRunSummary, indented: true);

    private static void Write<T>(Stream stream, T value, JsonTypeInfo<T> type, bool indented)
    {
        // The default encoder is meant for JSON inside HTML, and would make "landlock+seccomp" unreadable.
        var encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        var options = new JsonWriterOptions { Encoder = encoder, Indented = indented, NewLine = "\n" };
        using (var writer = new Utf8JsonWriter(stream, options))
        {
            JsonSerializer.Serialize(writer, value, type);
        }

        stream.WriteByte((byte)'\n');
    }
}
