using Judge.Core.Languages;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Judge.Compiler.Mutants;

/// <summary>
/// Lists the slips that a person could make in a source, one at a time. Some of the results do not compile.
/// </summary>
internal static class MutationFinder
{
    private static readonly Dictionary<string, string[]> OperatorSlips = new()
    {
        ["<"] = ["<=", ">"],
        ["<="] = ["<", ">="],
        [">"] = [">=", "<"],
        [">="] = [">", "<="],
        ["=="] = ["!=", "<=", ">="],
        ["!="] = ["==", "<", ">"],
        ["+"] = ["-"],
        ["-"] = ["+"],
        ["*"] = ["+"],
        ["/"] = ["*"],
        ["&&"] = ["||"],
        ["||"] = ["&&"],
        ["+="] = ["-=", "="],
        ["-="] = ["+=", "="],
        ["++"] = ["--"],
        ["--"] = ["++"],
    };

    public static List<Mutation> Find(string source)
    {
        var tree = CSharpProject.Parse(new("solution", source));
        var model = CSharpProject.Create(
            "solution",
            [tree, CSharpProject.CommonUsings],
            References.All,
            OutputKind.DynamicallyLinkedLibrary,
            optimize: true)
            .GetSemanticModel(tree);
        var text = tree.GetText();
        return
        [
            .. from node in tree.GetRoot().DescendantNodes()
               from change in ChangesOf(node, model)
               let start = text.Lines.GetLinePosition(change.Span.Start)
               orderby change.Span.Start
               select new Mutation(
                   change.Span.Start,
                   start.Line + 1,
                   start.Character + 1,
                   text.ToString(change.Span),
                   change.NewText!),
        ];
    }

    private static IEnumerable<TextChange> ChangesOf(SyntaxNode node, SemanticModel model) => node switch
    {
        BinaryExpressionSyntax binary =>
        [
            .. Slips(binary.OperatorToken), .. ShortenLoop(binary), .. Narrow(binary, model), .. DropOperand(binary),
        ],
        AssignmentExpressionSyntax assignment => [.. Slips(assignment.OperatorToken), .. NarrowSum(assignment, model)],

        // Turning a loop's counter round only makes it run off its array, or for ever.
        PostfixUnaryExpressionSyntax { Parent: not ForStatementSyntax } step => Slips(step.OperatorToken),
        PrefixUnaryExpressionSyntax not when not.IsKind(SyntaxKind.LogicalNotExpression) =>
            [new(not.OperatorToken.Span, "")],
        LiteralExpressionSyntax { Token.Value: int number } =>
            [new(node.Span, $"{number + 1L}"), new(node.Span, $"({number - 1L})")],
        LiteralExpressionSyntax { Token.Value: bool flag } => [new(node.Span, flag ? "false" : "true")],
        PredefinedTypeSyntax { Keyword.Text: "long", Parent: not MethodDeclarationSyntax } => [new(node.Span, "int")],
        IdentifierNameSyntax { Identifier.Text: "Min" or "Max" } name =>
            [new(node.Span, name.Identifier.Text == "Min" ? "Max" : "Min")],
        ExpressionStatementSyntax or BreakStatementSyntax or ContinueStatementSyntax => [new(node.Span, ";")],
        IfStatementSyntax branch => [new(branch.Condition.Span, "true"), new(branch.Condition.Span, "false")],
        _ => [],
    };

    private static IEnumerable<TextChange> Slips(SyntaxToken token) =>
        OperatorSlips.GetValueOrDefault(token.Text, []).Select(slip => new TextChange(token.Span, slip));

    private static TextChange[] ShortenLoop(BinaryExpressionSyntax test) =>
        test.Parent is ForStatementSyntax && test.OperatorToken.Text is "<" or "<="
            ? [new(test.Right.Span, $"{test.Right} - 1")]
            : [];

    private static TextChange[] DropOperand(BinaryExpressionSyntax logic) => logic.OperatorToken.Text is "&&" or "||"
        ? [new(logic.Span, logic.Left.ToString()), new(logic.Span, logic.Right.ToString())]
        : [];

    private static TextChange[] Narrow(BinaryExpressionSyntax arithmetic, SemanticModel model) =>
        IsLong(arithmetic, model) ? [new(arithmetic.Span, $"(int)({arithmetic})")] : [];

    private static TextChange[] NarrowSum(AssignmentExpressionSyntax sum, SemanticModel model) =>
        sum.OperatorToken.Text == "+=" && IsLong(sum, model)
            ? [new(sum.Span, $"{sum.Left} = (int)({sum.Left} + ({sum.Right}))")]
            : [];

    private static bool IsLong(ExpressionSyntax expression, SemanticModel model) =>
        model.GetTypeInfo(expression).Type?.SpecialType == SpecialType.System_Int64;
}
