using System.Globalization;
using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Reports.Html;

/// <summary>What the templates are given: a run, worked out as far as Liquid cannot.</summary>
internal sealed class Page
{
    private readonly StringTable strings = new();

    public Page(RunRecord run)
    {
        Run = run;
        Solutions =
            [.. Standing.Of(run).Select((standing, index) => new SolutionSection(index + 1, standing, run, strings))];
    }

    public RunRecord Run { get; }

    public IReadOnlyList<SolutionSection> Solutions { get; }

    public string Strings => strings.ToJson();

    /// <summary>The student, if this is their page of feedback.</summary>
    public Student? Reader { get; init; }

    public ClassSection? Class => Run.Students is null || Reader is not null ? null : new(Run, Solutions);

    public bool HasScoreboard => Reader is null && Run is not { SolutionCount: 1, Results.Count: 1, Students: null };

    public bool IsScored => Run.Input is null;

    public string Title => Reader is not null ? PlainText.OneLine(Reader.Name)
        : Run.Students is not null ? Quantity.Count(Run.Students.Count, "student")
        : HasScoreboard ? Quantity.Count(Solutions.Count, "solution")
        : Solutions[0].Name;

    public IReadOnlyList<string> Notices => [.. RunNotices.Of(Run)];

    public string Started => Run.StartedAt.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);

    public string Limits => LimitsText.Of(Run);

    public int AcceptedCount => Run.Results.Count(result => result.IsFull);

    public decimal MeanScore =>
        Math.Round(Run.Results.Select(result => result.Score).DefaultIfEmpty().Average(), 1);

    /// <summary>For each subtask, how many solutions passed it.</summary>
    public IReadOnlyList<int> SolvedCounts =>
    [
        .. Run.Task.Subtasks.Select(
            (_, index) => Run.Results.Count(result => result.Subtasks[index].IsFull)),
    ];
}
