using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Judge.Compiler.Solutions;

/// <summary>
/// Many programs end by waiting for a key, to keep an IDE's window open. On a file for input that throws, so the calls
/// are turned to a class that plays an impatient user. A key is down from the second look on, which ends both a loop
/// that drains keys and one that waits for them. The keys that end programs come in turn, starting with Enter.
/// </summary>
internal static class Keyboard
{
    private const string StandIn = """
        static class __JudgeKeyboard
        {
            static int looks, presses;
            public static bool KeyAvailable => looks++ > 0;
            public static System.ConsoleKeyInfo ReadKey(bool intercept = false)
            {
                looks = 0;
                char key = "\r\u001B qxn"[presses++ % 6];
                return new System.ConsoleKeyInfo(
                    key, (System.ConsoleKey)char.ToUpperInvariant(key), false, false, false);
            }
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
