namespace Judge.Core.Records;

/// <summary>A language, by its name for <c>--language</c> and its name for people.</summary>
internal sealed record LanguageSummary(string Id, string Title);
