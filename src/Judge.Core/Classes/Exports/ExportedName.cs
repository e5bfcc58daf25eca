using System.Text.RegularExpressions;

namespace Judge.Core.Classes.Exports;

/// <summary>What Moodle or Canvas has put into the name of a file or a folder.</summary>
/// <param name="Student">The name of the student, or of the team.</param>
/// <param name="Id">Their id.</param>
/// <param name="File">The file's own name; empty for a student's folder.</param>
internal sealed partial record ExportedName(string Student, string? Id, string File)
{
    public bool IsLate { get; init; }

    /// <summary>Canvas's number for the file.</summary>
    public string? Attachment { get; init; }

    /// <summary>
    /// <c>Name_ID_assignsubmission_PLUGIN</c>. A folder had one more underscore before Moodle 4.1, and a file has its
    /// own name after that. The default team has no id.
    /// </summary>
    public static ExportedName? OfMoodle(string name) => MoodleName().Match(name) is { Success: true } match
        ? new(match.Groups["name"].Value, Optional(match.Groups["id"]), match.Groups["file"].Value)
        : null;

    /// <summary>
    /// <c>lastfirst_[LATE_]USER_ATTACHMENT_file</c>. Typed text and links have no attachment, and anonymous grading
    /// has a code in place of the name and the user.
    /// </summary>
    public static ExportedName? OfCanvas(string name) => CanvasName().Match(name) is { Success: true } match
        ? new(match.Groups["name"].Value, match.Groups["id"].Value, match.Groups["file"].Value)
        {
            IsLate = match.Groups["late"].Success,
            Attachment = Optional(match.Groups["attachment"]),
        }
        : null;

    /// <summary>Whether a step of a path with forward slashes is such a name.</summary>
    public static bool IsInPath(string path) =>
        path.Split('/').Any(step => (OfMoodle(step) ?? OfCanvas(step)) is not null);

    private static string? Optional(Group group) => group.Length > 0 ? group.Value : null;

    [GeneratedRegex(
        @"\A(?<name>.+?)_(?:(?<id>[0-9]*)_)?assignsubmission_[a-z0-9]+(?:_(?<file>.*))?\z", RegexOptions.Singleline)]
    private static partial Regex MoodleName();

    [GeneratedRegex(
        @"\A(?:(?<late>LATE_)?(?<name>anon)_(?<id>[A-Za-z0-9]{5})"
            + @"|(?<name>[^A-Z ]+?)(?:_(?<late>LATE|late)|-(?<late>late))?_(?<id>[0-9]+))"
            + @"_(?:(?:question_[0-9]+_)?(?<attachment>[0-9]+)_(?<file>.+)|(?<file>(?:text|link)\.html))\z",
        RegexOptions.Singleline)]
    private static partial Regex CanvasName();
}
