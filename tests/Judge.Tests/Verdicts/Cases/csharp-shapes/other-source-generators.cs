// Verdict: AC
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;

Console.WriteLine(JsonSerializer.Serialize(Native.labs(-Right.Answer(Console.In.ReadToEnd())), Json.Default.Int64));

[JsonSerializable(typeof(long))]
partial class Json : JsonSerializerContext;

static partial class Native
{
    [LibraryImport("libc")]
    public static partial long labs(long value);
}
