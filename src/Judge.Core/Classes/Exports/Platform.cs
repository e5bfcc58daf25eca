namespace Judge.Core.Classes.Exports;

/// <summary>A system whose exports and gradebooks share ids.</summary>
internal enum Platform
{
    None,
    Moodle,
    Canvas,
}
