using System.Globalization;
using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Tasks;

/// <summary>
/// What a task's own solution says that it gets, in a comment such as <c>// Expected: 1=AC 2=TLE|RE</c>, to which
/// <c>score=72.5</c> may be added.
/// </summary>
internal sealed record DeclaredOutcome(IReadOnlyDictionary<int, Verdict[]> Verdicts) : IExpectation
{
    public decimal? Score { get; private init; }

    public bool IsAccepted => Verdicts.Values.All(allowed => allowed is [Verdict.AC]);

    public bool NeedsAllTests => false;

    public static DeclaredOutcome Accepted(IEnumerable<int> subtasks) =>
        new(subtasks.ToDictionary(id => id, _ => new[] { Verdict.AC }));

    public static bool IsIn(Solution solution) => LineOf(solution) >= 0;

    public static DeclaredOutcome Read(Solution solution, IReadOnlyList<int> subtasks)
    {
        var (marker, lines, index) = (MarkerOf(solution), LinesOf(solution), LineOf(solution));
        var example = $"`{marker} {string.Join(' ', subtasks.Select(id => $"{id}=AC"))}`";
        if (index < 0)
        {
            throw new BadInputException(
                solution.Name, 1, $"the solution declares no outcome. Add a line like {example}.");
        }

        var (verdicts, score) = (new Dictionary<int, Verdict[]>(), (decimal?)null);
        foreach (var item in Sdk.Attempt.Tokens(lines[index][marker.Length..]))
        {
            if (score is null && item.Split('=') is ["score", var text] && Points.Parse(text) is { } points)
            {
                score = points;
            }
            else if (item.Split('=') is not [var number, var names]
                || !int.TryParse(number, CultureInfo.InvariantCulture, out var id)
                || !subtasks.Contains(id)
                || !names.Split('|').All(Enum.GetNames<Verdict>().Contains)
                || !verdicts.TryAdd(id, Array.ConvertAll(names.Split('|'), Enum.Parse<Verdict>)))
            {
                throw new BadInputException(
                    solution.Name, index + 1, $"`{item}` must name a new subtask and its verdict, as in {example}.");
            }
        }

        return subtasks.Except(verdicts.Keys).ToList() is [var missing, ..]
            ? throw new BadInputException(
                solution.Name, index + 1, $"the outcome of subtask {missing} is not declared.")
            : new(verdicts) { Score = score };
    }

    public string? MissedIn(SubtaskResult subtask) =>
        Verdicts[subtask.Id].Contains(subtask.Verdict) ? null : string.Join('|', Verdicts[subtask.Id]);

    public IEnumerable<string> FaultsOf(SolutionResult result) =>
    [
        .. from subtask in result.Subtasks
           let declared = MissedIn(subtask)
           where declared is not null
           select $"{result.Solution} declares {declared} in subtask {subtask.Id}, but gets {subtask.Verdict}"
               + IExpectation.Cause(result, subtask.Tests.FirstOrDefault(test => test.Verdict != Verdict.AC)),
        .. Score is { } score && score != result.Score
            ? [$"{result.Solution} declares the score {Points.Write(score)}, but gets {Points.Write(result.Score)}."]
            : Array.Empty<string>(),
    ];

    private static string MarkerOf(Solution solution) => solution.Language.LineComment + " Expected:";

    private static string[] LinesOf(Solution solution) =>
        solution.Files[0].Text.Split('\n', StringSplitOptions.TrimEntries);

    private static int LineOf(Solution solution) =>
        Array.FindIndex(LinesOf(solution), line => line.StartsWith(MarkerOf(solution), StringComparison.Ordinal));
}
