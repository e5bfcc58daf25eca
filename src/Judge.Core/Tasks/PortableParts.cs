using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Tasks;

/// <summary>The parts of a task in the form in which another judge could use them.</summary>
/// <param name="Statement">The path of its statement in Markdown, if it has one.</param>
internal sealed record PortableParts(string? Statement)
{
    /// <summary>A folder that a package must not be written in, as it would become a part of the task.</summary>
    public string? Reserved { get; init; }

    /// <summary>A program that does what its checker does, where that is a class of the judge's SDK.</summary>
    public ProgramSpec? CheckerTwin { get; init; }

    public ProgramSpec? Validator { get; init; }

    /// <summary>Whole programs that are accepted, beside its own solutions.</summary>
    public IReadOnlyList<Solution> Programs { get; init; } = [];

    /// <summary>By a language's family: the sample grader, with its headers and the template.</summary>
    public ILookup<string, NamedText> Starters { get; init; } = Array.Empty<NamedText>().ToLookup(_ => "");
}
