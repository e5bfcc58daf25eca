using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Judge.Compiler.Solutions;

/// <summary>
/// Many programs end by waiting for a key, to keep an IDE's window open. On a file for input that throws, so the calls
/// are turned to a class for which Enter has always just been pressed.
/// </summary>
internal static class Keyboard
{
    private const string StandIn = """
        static class __JudgeKeyboard
        {
            public static bool KeyAvailable => true;
            public static System.ConsoleKeyInfo ReadKey(bool intercept = false) =>
                new System.ConsoleKeyInfo('\r', System.ConsoleKey.Enter, false, false, false);
        }
        """;

    /// <summary>Returns the same compilation if it has no such call. No line moves.</summary>
    public static CSharpCompilation Replace(CSharpCompilation compilation)
    {
        var replaced = compilation;
        foreach (var tree in compilation.SyntaxTrees)
        {
            var edits = tree.GetRoot().DescendantTokens()
                .Where(token => token.ValueText is "ReadKey" or "KeyAvailable")
                .Select(token => token.Parent)
                .OfType<IdentifierNameSyntax>()
                .Where(name => compilation.GetSemanticModel(tree).GetSymbolInfo(name).Symbol?.ContainingType
                    ?.ToDisplayString() == "System.Console")
                .Select(Edit)
                .ToList();
            if (edits.Count > 0)
            {
                replaced = replaced.ReplaceSyntaxTree(tree, tree.WithChangedText(tree.GetText().WithChanges(edits)));
            }
        }

        return replaced == compilation ? compilation : replaced.AddSyntaxTrees(
            CSharpProject.Parse(new("keyboard", StandIn)));
    }

    private static TextChange Edit(IdentifierNameSyntax name) =>
        name.Parent is MemberAccessExpressionSyntax access && access.Name == name
            ? new(access.Expression.Span, "global::__JudgeKeyboard")
            : new(name.Span, $"global::__JudgeKeyboard.{name}");
}
