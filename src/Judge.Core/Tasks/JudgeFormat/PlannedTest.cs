using Judge.Core.Files.Yaml;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>One test of the plan. It has either a written input or a family.</summary>
/// <param name="Name">Its name, without the number that its place in a subtask gives it.</param>
/// <param name="Subtasks">The subtasks that it is in.</param>
/// <param name="Place">Its entry in the plan.</param>
/// <param name="Written">Its input, if a person wrote it.</param>
internal sealed record PlannedTest(string Name, IReadOnlyList<int> Subtasks, YamlValue Place, WrittenInput? Written);
