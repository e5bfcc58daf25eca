using System.Text.Json.Serialization;

namespace Judge.Core.Languages.Shared;

[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata, PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(Survey))]
internal sealed partial class SurveyJson : JsonSerializerContext;
