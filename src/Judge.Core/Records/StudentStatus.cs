using System.Text.Json.Serialization;

namespace Judge.Core.Records;

internal enum StudentStatus
{
    [JsonStringEnumMemberName("judged")]
    Judged,

    /// <summary>Something was handed in, but no source was in it.</summary>
    [JsonStringEnumMemberName("unreadable")]
    Unreadable,

    [JsonStringEnumMemberName("missing")]
    Missing,

    /// <summary>The run was interrupted before their turn.</summary>
    [JsonStringEnumMemberName("waiting")]
    Waiting,
}
