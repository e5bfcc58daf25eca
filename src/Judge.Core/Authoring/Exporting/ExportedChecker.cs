using System.Globalization;
using Judge.Core.Tasks;
using Judge.Core.Tasks.Checking;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Authoring.Exporting;

/// <summary>How the exported package judges outputs.</summary>
/// <param name="Program">Its output validator; null for the default one.</param>
/// <param name="FlagsIn">What that is told in a subtask.</param>
internal sealed record ExportedChecker(KattisProgram? Program, Func<int, IReadOnlyList<string>> FlagsIn)
{
    public static async Task<ExportedChecker> OfAsync(
        TaskModel task, PortableParts parts, TestSet tests, TaskSupplies supplies, CancellationToken cancellation)
    {
        switch (task.Interactor, task.Checker)
        {
            case ({ } interactor, null):
                return Of(interactor.Spec, "INTERACTOR");
            case ({ }, _):
                throw new BadInputException(
                    "a task with both an interactor and a checker cannot be exported. Let the interactor decide.");
            case (_, ProgramChecker program):
                return Of(program.Spec, "CHECKER");
            case (_, TokenChecker tokens):
                return Of(tokens.UsualRule);
        }

        // A class needs the judge's SDK, which no other judge has.
        await using IOutputChecker standIn = parts.CheckerTwin is { } twin
            ? new ProgramChecker(twin, TaskProgram.UsualLimits, supplies.Cache)
            : new TokenChecker(new());
        var difference = await CheckerComparison.FindDifferenceAsync(
            task.Checker!, standIn, mayReadInput: parts.CheckerTwin is not null, tests, supplies.Jobs, cancellation);
        if (difference is not null)
        {
            throw new BadInputException(parts.CheckerTwin is { } other
                ? $"{other.Source.Name} does not do what the task's checker does: {difference}"
                : "the task's checker is a class, which cannot be exported, and does more than compare tokens: "
                    + $"{difference} Write it as a program too, and name that as `checker` under `export`.");
        }

        if (parts.CheckerTwin is null)
        {
            supplies.Jobs.Listener.Warn(
                "the task's checker is a class, which cannot be exported. It agreed with a comparison of tokens on "
                + "every output that was tried, so the package compares tokens.");
        }

        return parts.CheckerTwin is { } spec ? Of(spec, "CHECKER") : Of(new TokenRule());
    }

    private static ExportedChecker Of(ProgramSpec spec, string role) =>
        new(KattisProgram.Of(spec, role), spec.ArgumentsIn);

    private static ExportedChecker Of(TokenRule rule) => new(null, _ =>
    [
        .. rule.IgnoresCase ? Array.Empty<string>() : ["case_sensitive"],
        .. rule.Absolute is { } most
            ? ["float_tolerance", most.ToString(CultureInfo.InvariantCulture)]
            : Array.Empty<string>(),
    ]);
}
