namespace Judge.Core.Records;

/// <summary>Where a class's work came from.</summary>
/// <param name="Path">The export, as it was given.</param>
/// <param name="Layout">What it was read as, such as <c>Moodle</c> or <c>a folder per student</c>.</param>
internal sealed record ExportSummary(string Path, string Layout);
