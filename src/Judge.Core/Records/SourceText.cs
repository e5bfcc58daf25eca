namespace Judge.Core.Records;

/// <summary>One file of a solution as it was judged, under the path that it was given by.</summary>
internal sealed record SourceText(string Path, string Source);
