namespace Judge.Core.Languages.Shared;

/// <summary>What a compiler made of a solution: errors, or files and the way into them.</summary>
/// <param name="Errors">Why there are no files.</param>
/// <param name="Form">Which of the language's forms the solution has; -1 for a whole program.</param>
/// <param name="Entry">What else the language needs in order to start it.</param>
/// <param name="Files">The program's files, by their paths within its folder.</param>
internal sealed record Product(IReadOnlyList<CompileError> Errors, int Form, string[] Entry, string[] Files)
{
    public const int WholeProgram = -1;

    /// <summary>See <see cref="CompiledProgram.IsAlsoProgram"/>.</summary>
    public bool IsAlsoProgram { get; init; }

    public static Product Failure(params IReadOnlyList<CompileError> errors) => new(errors, WholeProgram, [], []);
}
