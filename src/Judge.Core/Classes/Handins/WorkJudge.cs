using Judge.Core.Files;
using Judge.Core.Judging;
using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Classes.Handins;

/// <summary>Judges the attempts in one student's work, and takes the best.</summary>
/// <param name="judge">Judges a solution.</param>
/// <param name="name">What the result is to be called.</param>
/// <param name="jobs">How many tests may run at once.</param>
internal sealed class WorkJudge(SolutionJudge judge, string name, int jobs)
{
    public const int MaxAttempts = 20;

    private const int MaxSelections = 8;

    // By content, as students hand in copies too.
    private readonly Dictionary<string, SolutionResult> known = [];

    public async Task<Grading> JudgeAsync(Work work, Assignment assignment, CancellationToken cancellation)
    {
        var finders = work.Languages.Values.Distinct().Select(language => new AttemptFinder(
            language,
            work.Sources.Where(file => work.Languages.GetValueOrDefault(file) == language
                || Language.HasExtension(file.Name, language.HeaderExtensions)),
            assignment)).ToList();
        var isUntouched = finders.TrueForAll(finder => finder.IsUntouched);
        var found = finders.Where(finder => isUntouched || !finder.IsUntouched).SelectMany(finder => finder.Find())
            .OrderByDescending(each => each.Likelihood).ToList();
        var attempts =
            found.ConvertAll(each => each.Attempt with { IsLikely = each.Likelihood == found[0].Likelihood });

        List<Trial> trials = [];
        foreach (var attempt in attempts.Take(MaxAttempts))
        {
            trials.Add(await TryAsync(attempt, cancellation));
            if (trials[^1].Result is { IsFull: true, MaxScore: > 0 })
            {
                break;
            }
        }

        // A judge error leaves in doubt which is the best.
        var best = trials.Find(trial => trial.Result is { IsFull: true, MaxScore: > 0 })
            ?? trials.Find(trial => trial is { Attempt.IsLikely: true, Result.Verdict: Verdict.JE })
            ?? trials.Where(trial => trial.Attempt.IsLikely || trial.Result.Score > 0)
                .MaxBy(trial => (trial.Result.Score, trial.Result.IsFull, trial.Result.Verdict != Verdict.CE))!;
        return new(best, attempts, trials, isUntouched);
    }

    /// <summary>Takes the first selection that compiles, or else the first with the attempt's own errors.</summary>
    private async Task<Trial> TryAsync(Attempt attempt, CancellationToken cancellation)
    {
        List<Trial> failed = [];
        var selections = attempt.Selections.DistinctBy(files => string.Join('\0', files.Select(file => file.Name)));
        foreach (var files in selections.Take(MaxSelections))
        {
            var trial = new Trial(attempt, files, await JudgeAsync(attempt.Language, files, cancellation));
            if (trial.Result.Verdict != Verdict.CE)
            {
                return trial;
            }

            failed.Add(trial);
        }

        return failed.Find(trial => trial.Result.CompilerMessages.All(
            error => error.File is null || attempt.Core.Any(file => file.Path == error.File))) ?? failed[0];
    }

    private async Task<SolutionResult> JudgeAsync(
        Language language, IReadOnlyList<SourceFile> files, CancellationToken cancellation)
    {
        var names = SourceNames.Of([.. files.Select(file => new NamedText(file.Name, file.Text))]);
        var solution =
            new Solution(name, language, [.. files.Zip(names, (file, within) => file with { Name = within })]);
        var key = Sha256.Of(language.Id, NamedText.HashOf(solution.FilesToCompile()));
        return known[key] = known.GetValueOrDefault(key) ?? await judge.JudgeAsync(solution, jobs, cancellation);
    }
}
