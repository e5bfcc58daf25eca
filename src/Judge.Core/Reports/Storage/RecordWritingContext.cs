using System.Text.Json.Serialization;
using Judge.Core.Records;

namespace Judge.Core.Reports.Storage;

/// <summary>Writes what <see cref="RecordJsonContext"/> reads, by generated code that is quicker to start.</summary>
[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Serialization,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    UseStringEnumConverter = true)]
[JsonSerializable(typeof(RunRecord))]
internal sealed partial class RecordWritingContext : JsonSerializerContext;
