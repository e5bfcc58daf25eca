using Judge.Core.Records;
using Judge.Core.Reports.Storage;
using Judge.Core.Text;

namespace Judge.Core.Reports;

/// <summary>What a reader must know before trusting a run's scores. Every view shows these.</summary>
internal static class RunNotices
{
    private const string NoSandbox = "none";

    public static IEnumerable<string> Of(RunRecord run) => Sentences(run).Select(PlainText.OneLine);

    public static string Interruption(RunRecord run) =>
        $"Interrupted or still running: {run.Results.Count} of {Quantity.Count(run.SolutionCount, "solution")} judged.";

    /// <summary>The same in a word or two each, for a row of the history.</summary>
    public static IEnumerable<string> Brief(RunSummary run)
    {
        if (run.Interrupted)
        {
            yield return "unfinished";
        }

        if (run.Input is not null)
        {
            yield return "one input";
        }
        else if (run.SkippedSubtasks.Count > 0)
        {
            yield return "some subtasks";
        }

        if (run.Results.Any(result => result.Verdict == Verdict.JE))
        {
            yield return "judge error";
        }

        if (run.Stretch is not null)
        {
            yield return "time stretched";
        }

        if (run.Sandbox == NoSandbox)
        {
            yield return "no sandbox";
        }
    }

    private static IEnumerable<string> Sentences(RunRecord run)
    {
        if (run.Interrupted)
        {
            yield return Interruption(run);
        }

        if (run.Input is not null)
        {
            yield return $"Judged on {run.Input} alone, so there is no score.";
        }
        else if (run.SkippedSubtasks is { Count: > 0 } skipped)
        {
            yield return $"The score leaves out {Quantity.Subtasks(skipped)}: not judged.";
        }

        foreach (var note in run.Task.Notes ?? [])
        {
            yield return note;
        }

        if (run.Results.Count(result => result.Verdict == Verdict.JE) is > 0 and var count)
        {
            yield return $"The judge itself failed (JE) on {Quantity.Count(count, "solution")}. "
                + "That is no contestant's fault: mend the cause, and judge again.";
        }

        if (run.Results.Max(result => result.Stretch?.Factor) is { } factor)
        {
            yield return
                $"This machine is slower than the task's, so time limits were stretched {Quantity.Times(factor)}.";
        }

        if (run.Sandbox == NoSandbox)
        {
            yield return run.SandboxWarning is { } cause ? $"Sandbox: none ({cause.TrimEnd('.')})." : "Sandbox: none.";
        }
    }
}
