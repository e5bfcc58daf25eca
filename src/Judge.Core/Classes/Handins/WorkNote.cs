using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Classes.Handins;

/// <summary>Says in plain words what was judged of a student's work, or why nothing was.</summary>
internal static class WorkNote
{
    private const int MaxNames = 5;
    private const int MaxTroubles = 3;

    public static string OfUnreadable(Work work)
    {
        var others = work.OtherFiles.Where(path => !work.Troubles.Any(trouble => IsAbout(trouble, path))).ToList();
        string?[] parts =
        [
            "Nothing was judged.",
            work.Languages.Count > 0 ? $"{Names(work.Languages.Keys)} {Be(work.Languages.Count)} empty."
            : work.Sources.Count > 0 ? $"There are only headers: {Names(work.Sources)}."
            : others.Count > 0 && work.Troubles.Count == 0
                ? $"{Names(others)} {(others.Count == 1 ? "is not a source file" : "are not source files")}."
            : work.Troubles.Count == 0 ? "There is no file in what was handed in."
            : null,
            Troubles(work),
        ];
        return Join(parts);

        static bool IsAbout(string trouble, string path) => trouble.StartsWith(path, StringComparison.Ordinal);
    }

    public static string Of(Work work, Grading grading, Assignment assignment)
    {
        var (best, trials) = (grading.Best, grading.Trials.ToDictionary(trial => trial.Attempt.Lead));
        var rivals = grading.Attempts
            .Where(attempt => !best.Files.Contains(attempt.Lead))
            .Where(attempt => attempt.IsLikely || trials.GetValueOrDefault(attempt.Lead)?.Result.Score > 0)
            .ToList();
        var unused = work.Sources.Except(best.Files).Except(rivals.Select(attempt => attempt.Lead))
            .Except(rivals.SelectMany(attempt => trials.GetValueOrDefault(attempt.Lead)?.Files ?? []))
            .Where(file => !assignment.IsStarter(file))
            .ToList();
        var judged = best.Files.OrderBy(file => file != best.Attempt.Lead).ToList();
        string?[] parts =
        [
            rivals.Count == 0 ? $"Judged {Names(judged)}."
            : $"Judged {Names(judged)}, the best of {rivals.Count + 1} attempts. "
                + $"The {(rivals.Count == 1 ? "other" : "others")}: {Names([.. rivals.Select(Describe)])}.",
            grading.IsUntouched ? "That is the starter, unchanged." : null,
            Trouble(best.Result),
            !best.Result.IsFull && grading.Attempts.Count > WorkJudge.MaxAttempts
                ? $"Only the first {WorkJudge.MaxAttempts} of {grading.Attempts.Count} possible attempts were tried."
                : null,
            unused.Count > 0 ? $"Left out: {Names(unused)}." : null,
            Troubles(work),
        ];
        return Join(parts);

        string Describe(Attempt attempt) => trials.GetValueOrDefault(attempt.Lead)?.Result switch
        {
            null => attempt.Lead.Path,
            { Verdict: Verdict.CE } => $"{attempt.Lead.Path} (does not compile)",
            var result => $"{attempt.Lead.Path} ({Points.Write(result.Score)} point{(result.Score == 1 ? "" : "s")})",
        };
    }

    private static string? Trouble(SolutionResult result) => result switch
    {
        { Verdict: Verdict.JE } => "The judge itself failed on it, so there is no grade yet.",
        { Verdict: Verdict.CE, CompilerMessages: [var first, ..] } =>
            $"It does not compile: see line {first.Line}{(first.File is { } file ? $" of {file}" : "")}.",
        { Verdict: Verdict.CE } => "It does not compile.",
        _ => null,
    };

    private static string Troubles(Work work) => string.Join(' ', work.Troubles.Take(MaxTroubles))
        + (work.Troubles.Count > MaxTroubles ? $" {work.Troubles.Count - MaxTroubles} more could not be read." : "");

    private static string Be(int count) => count == 1 ? "is" : "are";

    private static string Join(string?[] parts) => string.Join(' ', parts.Where(part => !string.IsNullOrEmpty(part)));

    private static string Names(IEnumerable<SourceFile> files)
    {
        // A folder that they all share is named once.
        var paths = files.Select(file => file.Path).ToList();
        var shared = paths.Min(path => path.AsSpan().CommonPrefixLength(paths[0]));
        var folder = paths.Count > 1 ? paths[0][..(paths[0][..shared].LastIndexOf('/') + 1)] : "";
        return Names(paths.ConvertAll(path => path[folder.Length..]))
            + (folder.Length > 0 ? $" in {folder[..^1]}" : "");
    }

    private static string Names(List<string> names) => Quantity.List(
        names.Count > MaxNames + 1 ? [.. names.Take(MaxNames), $"{names.Count - MaxNames} more"] : names, "and");
}
