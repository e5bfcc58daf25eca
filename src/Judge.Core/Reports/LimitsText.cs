using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Reports;

internal static class LimitsText
{
    /// <summary>
    /// The limits that a run's solutions had, as in "2 s (Java 4 s) · 256 MB". One solution's has its language first.
    /// </summary>
    public static string Of(RunRecord run)
    {
        if (run is { SolutionCount: 1, Results: [var only] })
        {
            return Of(run, only);
        }

        var others = run.Results.Where(result => result is { Limits: not null, Language: not null })
            .Select(result => $"{result.Language!.Title} {Quantity.Time(result.Limits!.TimeMs)}")
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList();
        var exceptions = others.Count > 0 ? $" ({string.Join(", ", others)})" : "";
        return $"{Quantity.Time(run.Limits.TimeMs)}{exceptions} · {Quantity.Memory(run.Limits.MemoryKb)}";
    }

    public static string Of(RunRecord run, SolutionResult result)
    {
        var (limits, language) = (result.Limits ?? run.Limits, result.Language is { } known ? known.Title + " · " : "");
        var stretch = result.Stretch is { } longer ? $" stretched to {Quantity.Time(longer.TimeMs)}" : "";
        return $"{language}{Quantity.Time(limits.TimeMs)}{stretch} · {Quantity.Memory(limits.MemoryKb)}";
    }
}
