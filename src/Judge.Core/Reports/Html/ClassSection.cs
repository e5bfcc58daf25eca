using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Reports.Html;

/// <summary>What a teacher sees first: the scores, what the class stumbles on, and a row for each student.</summary>
internal sealed class ClassSection
{
    public ClassSection(RunRecord run, IReadOnlyList<SolutionSection> solutions)
    {
        var sections = solutions.ToLookup(section => (string?)section.Result.Solution);
        Students = [.. ClassRow.Of(run).Select(RowOf)];
        Summary = ClassText.Summary(run);
        Bands = ScoreBand.Of(run);
        Stumbles =
        [
            .. Stumble.Of(run).Select(stumble => new Group(
                Badge.Of(stumble.Verdict),
                stumble.Failure,
                Quantity.Count(stumble.Rows.Count, "student"),
                [.. stumble.Rows.Select(RowOf)])),
        ];

        Row RowOf(ClassRow row) => new(
            row.Student,
            PlainText.OneLine(row.Student.Name),
            row.Status,
            sections[row.Student.Solution].FirstOrDefault());
    }

    public string Summary { get; }

    public IReadOnlyList<ScoreBand> Bands { get; }

    public IReadOnlyList<Group> Stumbles { get; }

    public IReadOnlyList<Row> Students { get; }

    internal sealed record Row(Student Student, string Name, string Status, SolutionSection? Solution);

    internal sealed record Group(Badge Badge, Failure? Failure, string Size, IReadOnlyList<Row> Students);
}
