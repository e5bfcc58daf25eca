using Judge.Core.Files;
using Judge.Core.Judging;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Core.Tasks.Kattis;
using Judge.Core.Text;

namespace Judge.Core.Authoring.Exporting;

/// <summary>
/// Writes submissions/. A function is joined with its language's sample grader. Each program is then judged, and filed
/// by what it gets. Those that break a limit are left out, as another machine would draw that line elsewhere.
/// </summary>
internal sealed class ExportedSolutions(ITask task, PortableParts parts, TestSet tests, Jobs jobs)
{
    private const string Accepted = "accepted";

    /// <summary>Returns the longest time of an accepted one on any test; null if none is accepted.</summary>
    public async Task<long?> WriteAsync(PackageFolder folder, CancellationToken cancellation)
    {
        List<Solution> all = [.. parts.Programs, .. task.ReadSolutions().Select(each => each.Solution)];

        // problemtools needs PyPy for Python.
        var tried = all.FindAll(each => KattisLanguages.IsCOrCpp(each.Language));
        var filed = await FileAsync(tried, cancellation);
        if (!filed.Exists(each => each.Folder == Accepted))
        {
            var scripts = all.FindAll(each => KattisLanguages.IsPython(each.Language));
            filed.AddRange(await FileAsync(scripts, cancellation));
            tried.AddRange(scripts);
        }

        foreach (var (kind, program, _) in filed.DistinctBy(each => (each.Folder, Path.GetFileName(each.Program.Name))))
        {
            folder.Write($"submissions/{kind}", Path.GetFileName(program.Name).Replace('.', '_'), program.Files);
        }

        NameLeftOut(all.Except(tried), "for their language, as a Kattis judge may lack it");
        NameLeftOut(
            tried.ExceptBy(filed.Select(each => each.Program.Name), solution => solution.Name),
            "as whole programs that do not compile, crash or break a limit");
        foreach (var (_, program, _) in filed.Where(_ => !filed.Exists(each => each.Folder == Accepted)))
        {
            jobs.Listener.Note($"{program.Name} does not get all points.");
        }

        return filed.Where(each => each.Folder == Accepted).Max(each => (long?)each.TimeMs);
    }

    private static string? FolderOf(SolutionResult result) =>
        result.Subtasks.SelectMany(subtask => subtask.Tests.Select(test => test.Verdict).Append(subtask.Verdict))
            .Any(verdict => verdict is not (Verdict.AC or Verdict.WA or Verdict.SKIP)) ? null
        : result.IsFull ? Accepted
        : result.Score >= result.MaxScore ? null
        : result.Score > 0 || result.Subtasks.Any(subtask => subtask.Verdict == Verdict.AC) ? "partially_accepted"
        : "wrong_answer";

    private void NameLeftOut(IEnumerable<Solution> solutions, string cause)
    {
        if (solutions.Select(solution => solution.Name).ToList() is [_, ..] names)
        {
            jobs.Listener.Note($"Left out {cause}: {Quantity.Some(names)}.");
        }
    }

    private async Task<List<(string Folder, Solution Program, long TimeMs)>> FileAsync(
        List<Solution> solutions, CancellationToken cancellation)
    {
        var model = task.Model with { Contract = Contract.WholePrograms };
        var judge = new SolutionJudge(
            model, Task.FromResult(tests), new(model.Limits, model.Summary.SubtaskIds()), jobs.Listener);
        var filed = await jobs.MapAsync(solutions, "Judging solutions", FileOneAsync, cancellation);
        return [.. filed.Where(each => each.Folder != "")];

        async Task<(string Folder, Solution Program, long TimeMs)> FileOneAsync(Solution solution)
        {
            var isFunction = task.Model.Contract.Forms.Count > 0
                && await solution.Language.BuildAsync(solution, task.Model.Contract, cancellation)
                    is CompiledProgram { Form: not null };
            var program = WithHeaders(isFunction ? WithGrader(solution) : solution);
            var result = await judge.JudgeAsync(program, jobs: 1, cancellation);
            return (FolderOf(result) ?? "", program, result.Subtasks.Max(subtask => subtask.PeakTimeMs));
        }
    }

    /// <summary>The solution takes the template's name, by which a grader may import it.</summary>
    private Solution WithGrader(Solution solution)
    {
        var language = solution.Language;
        var sources = parts.Starters[language.Family]
            .Where(file => Language.HasExtension(file.Name, language.Extensions))
            .ToLookup(file => file.Name.Contains("grader", StringComparison.OrdinalIgnoreCase));
        if (sources[true].ToList() is not [var grader] || solution.Files is not [var only])
        {
            return solution;
        }

        var main = "main" + language.Extensions[0];
        var name = sources[false].FirstOrDefault()?.Name ?? "solution" + language.Extensions[0];
        return solution with { Files = [only with { Name = name }, new(main, main, grader.Text)] };
    }

    private Solution WithHeaders(Solution solution)
    {
        var headers = task.Model.Contract.Headers.Where(IsIncluded)
            .ExceptBy(solution.Files.Select(file => file.Name), header => header.Name)
            .Select(header => new SourceFile(header.Name, header.Name, header.Text));
        return solution with { Files = [.. solution.Files, .. headers] };

        bool IsIncluded(NamedText header) =>
            solution.Files.Any(file => file.Text.Contains(header.Name, StringComparison.Ordinal));
    }
}
