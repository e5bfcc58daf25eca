using Judge.Core.Files.Yaml;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks.Checking;
using Judge.Core.Tasks.Programs;
using Judge.Core.Tasks.Scoring;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>What problem.yaml says.</summary>
/// <param name="Folder">The task that it belongs to.</param>
/// <param name="Summary">The task's name and subtasks.</param>
/// <param name="Limits">The limits per test.</param>
/// <param name="ReferenceFile">The solution whose outputs are the answers.</param>
/// <param name="Forms">The forms of the contestant's function. Without any, only whole programs are taken.</param>
internal sealed record Problem(
    TaskFolder Folder, TaskSummary Summary, TaskLimits Limits, string ReferenceFile,
    IReadOnlyList<FunctionForm> Forms)
{
    /// <summary>What is odd in the file, and need not stop anyone.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public required CheckSetup Checks { get; init; }

    public ProgramSpec? Validator { get; init; }

    /// <summary>The subtasks whose tests share their points. In the others, the weakest test decides.</summary>
    public required IReadOnlySet<int> SharedSubtasks { get; init; }

    /// <summary>The key <c>export</c>, which only that command reads.</summary>
    public YamlValue? Export { get; init; }

    public required Func<int, IReadOnlyList<string>> CheckerArgumentsIn { get; init; }

    public required Func<int, IReadOnlyList<string>> ValidatorArgumentsIn { get; init; }

    public IReadOnlyList<int> SubtaskIds => Summary.SubtaskIds();

    /// <summary>How the results of some tests add up.</summary>
    public Group GroupsOf(IReadOnlyList<SharedTest> tests)
    {
        return Group.Total([.. Summary.Subtasks.Select(GroupOf)]);

        Group GroupOf(Subtask subtask)
        {
            var names = tests.Select(test => test.Names.GetValueOrDefault(subtask.Id)).OfType<string>().ToList();
            var rule = SharedSubtasks.Contains(subtask.Id)
                ? Rule.Shared(subtask.Points / Math.Max(names.Count, 1))
                : Rule.Weakest(subtask.Points);
            return Group.OfSubtask(subtask.Id, rule, names);
        }
    }
}
