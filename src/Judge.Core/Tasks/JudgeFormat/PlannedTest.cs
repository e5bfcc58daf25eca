using Judge.Core.Files.Yaml;
using Judge.Core.Languages;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>One test of the plan. It has a written input, a generator or a family.</summary>
/// <param name="Name">Its name, without the number that its place in a subtask gives it.</param>
/// <param name="Subtasks">The subtasks that it is in.</param>
/// <param name="Place">Its entry in the plan.</param>
/// <param name="Written">Its input, if a person wrote it.</param>
internal sealed record PlannedTest(string Name, IReadOnlyList<int> Subtasks, YamlValue Place, WrittenInput? Written)
{
    public const string SeedWord = "{seed}";

    /// <summary>The program that prints it, if one does.</summary>
    public Solution? Generator { get; init; }

    /// <summary>That program's arguments, in which <see cref="SeedWord"/> stands for the test's own seed.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];
}
