using Judge.Core.Languages;
using Judge.Core.Languages.CSharp.Protocol;
using Judge.Runner.Protocol;
using Microsoft.CodeAnalysis;

namespace Judge.Compiler.Solutions;

/// <summary>The way into a solution, or the problem that leaves it without one.</summary>
internal sealed record Entry(
    EntryKind Kind,
    IMethodSymbol? Function = null,
    int Form = CompileReply.WholeProgram,
    CompileError? Problem = null)
{
    /// <summary>Whether there is a program that reads the input too.</summary>
    public bool IsAlsoProgram { get; init; }

    public static Entry Program { get; } = new(EntryKind.Program);

    public static Entry None(string message, ISymbol? at = null) =>
        Program with
        {
            Problem = at is null
                ? CompileError.Of(message)
                : CSharpProject.At(at.Locations[0], "", message) with { Column = 0 },
        };
}
