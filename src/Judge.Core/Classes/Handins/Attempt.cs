using Judge.Core.Languages;

namespace Judge.Core.Classes.Handins;

/// <summary>One try at the task among a student's files.</summary>
/// <param name="Lead">The file that it starts from.</param>
/// <param name="Language">Its language.</param>
/// <param name="Core">The files that it plainly needs, with itself.</param>
/// <param name="Selections">The sets of files that may belong to it, the likeliest first.</param>
internal sealed record Attempt(
    SourceFile Lead, Language Language, IReadOnlyList<SourceFile> Core,
    IEnumerable<IReadOnlyList<SourceFile>> Selections)
{
    /// <summary>Whether it has the task's function, or at least the start of a program where none has that.</summary>
    public bool IsLikely { get; init; }
}
