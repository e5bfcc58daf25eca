using System.Text.Json.Serialization;

namespace Judge.Core.Records;

/// <summary>What a solution may use on one test. A KB is 1024 bytes.</summary>
internal sealed record Limits(long TimeMs, long MemoryKb)
{
    public const long UsualOutputKb = 64 << 10;

    /// <summary>What it may print, if the task says.</summary>
    public long? OutputKb { get; init; }

    [JsonIgnore]
    public long OutputBytes => (OutputKb ?? UsualOutputKb) << 10;
}
