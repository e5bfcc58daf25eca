using Judge.Core.Records;

namespace Judge.Core.Reports;

/// <summary>The students who first fail on one test in one way, or whose work does not compile.</summary>
/// <param name="Verdict">The way.</param>
/// <param name="Failure">How the first of them fails; null for a compilation error.</param>
/// <param name="Rows">The students.</param>
internal sealed record Stumble(Verdict Verdict, Failure? Failure, IReadOnlyList<ClassRow> Rows)
{
    /// <summary>The largest group first. A judge error is nobody's stumble.</summary>
    public static IReadOnlyList<Stumble> Of(RunRecord run) =>
    [
        .. from row in ClassRow.Of(run)
           where row.Result is { Verdict: not (Verdict.AC or Verdict.SKIP or Verdict.JE) }
           let failure = Failure.Of(row.Result!) is [var first, ..] ? first : null
           group (row, failure) by (row.Result!.Verdict, failure?.Test.Name, failure?.Subtasks[0]) into alike
           orderby alike.Count() descending, alike.Key.Item3
           select new Stumble(alike.Key.Verdict, alike.First().failure, [.. alike.Select(each => each.row)]),
    ];
}
