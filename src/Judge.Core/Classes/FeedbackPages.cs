using System.IO.Compression;
using System.Text;
using Judge.Core.Files;
using Judge.Core.Records;
using Judge.Core.Reports.Html;

namespace Judge.Core.Classes;

/// <summary>A page for each student, with nothing of the others in it.</summary>
/// <param name="run">The class's run.</param>
/// <param name="hasMoodleIds">Whether to lay them out for Moodle's upload of feedback files.</param>
internal sealed class FeedbackPages(RunRecord run, bool hasMoodleIds)
{
    private const int MaxNameLength = 60;

    public int Count => Pages().Count();

    public void WriteFolder(string folder)
    {
        foreach (var (path, student) in Pages())
        {
            AtomicFile.Write(Path.Combine(folder, path), stream => Write(stream, student), durable: false);
        }
    }

    public void WriteZip(Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (path, student) in Pages())
        {
            using var entry = zip.CreateEntry(path).Open();
            Write(entry, student);
        }
    }

    // Moodle splits the name at its underscores.
    private static string Plain(string name) =>
        string.Concat(name.EnumerateRunes().Take(MaxNameLength).Select(rune =>
            Rune.IsLetterOrDigit(rune) || rune.Value == '-' ? rune.ToString() : " "))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, ..] words
            ? string.Join(' ', words)
            : "student";

    private IEnumerable<(string Path, Student Student)> Pages()
    {
        // Some file systems ignore case.
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var student in run.Students!.Where(student => student.Status != StudentStatus.Waiting))
        {
            var names = Enumerable.Range(1, int.MaxValue)
                .Select(copy => Plain(student.Name) + (copy > 1 ? $" {copy}" : ""));
            yield return (names.Select(name => student.Id switch
            {
                null => $"{name}.html",

                // Versions before 4.1 need the last underscore.
                var id when hasMoodleIds => $"{name}_{Plain(id)}_assignsubmission_file_/feedback.html",
                var id => $"{name}_{Plain(id)}.html",
            }).First(taken.Add), student);
        }
    }

    private void Write(Stream stream, Student student) => HtmlReport.WriteFeedback(stream, run, student);
}
