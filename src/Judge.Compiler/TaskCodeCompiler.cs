using Judge.Core.Languages.CSharp.Protocol;
using Judge.Runner.Protocol;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Judge.Compiler;

/// <summary>Compiles a task's own C# files against Judge.Sdk.</summary>
internal static class TaskCodeCompiler
{
    public static CompileReply Compile(CompileRequest request)
    {
        var sdk = References.FromFile(Path.Combine(AppContext.BaseDirectory, "Judge.Sdk.dll"));
        var plain = CSharpProject.Create(
            "task",
            [CSharpProject.CommonUsings, .. request.Sources.Select(CSharpProject.Parse)],
            [sdk, .. References.All],
            OutputKind.DynamicallyLinkedLibrary,
            optimize: true);
        var guarded = plain.RemoveAllSyntaxTrees()
            .AddSyntaxTrees(plain.SyntaxTrees.Select(tree => GuardRecursion(plain, tree)));
        var (assembly, symbols, errors) = CSharpProject.Emit(guarded, withSymbols: true);

        // The guards shift columns, so errors are reported from the sources as they were written.
        return errors.Length > 0
            ? CompileReply.Failure(CSharpProject.Errors(plain.GetDiagnostics()) is [_, ..] own ? own : errors)
            : new(new ManagedImage(assembly, symbols, EntryKind.Program), CompileReply.WholeProgram, []);
    }

    /// <summary>
    /// Task code runs inside the judge, where a stack overflow could not be caught. A check at the top of each
    /// function that calls task code turns it into an exception.
    /// </summary>
    private static SyntaxTree GuardRecursion(CSharpCompilation compilation, SyntaxTree tree)
    {
        const string guard = "global::System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();";
        var model = compilation.GetSemanticModel(tree);
        var edits = new List<Microsoft.CodeAnalysis.Text.TextChange>();
        foreach (var node in tree.GetRoot().DescendantNodes())
        {
            var (block, arrow, end) = node switch
            {
                MethodDeclarationSyntax method => (method.Body, method.ExpressionBody, method.SemicolonToken),
                LocalFunctionStatementSyntax local => (local.Body, local.ExpressionBody, local.SemicolonToken),
                _ => default,
            };
            var body = (SyntaxNode?)block ?? arrow;
            if (body is null || !body.DescendantNodes().OfType<InvocationExpressionSyntax>().Any(CallsTaskCode))
            {
                continue;
            }

            if (block is not null)
            {
                edits.Add(new(block.OpenBraceToken.Span, "{" + guard));
            }
            else if (arrow!.Expression is not ThrowExpressionSyntax
                && model.GetDeclaredSymbol(node) is IMethodSymbol { IsAsync: false } function)
            {
                edits.Add(new(arrow.ArrowToken.Span, "{" + guard + (function.ReturnsVoid ? "" : "return ")));
                edits.Add(new(end.Span, ";}"));
            }
        }

        return tree.WithChangedText(tree.GetText().WithChanges(edits.OrderBy(edit => edit.Span.Start)));

        bool CallsTaskCode(InvocationExpressionSyntax call) =>
            model.GetSymbolInfo(call).Symbol is { DeclaringSyntaxReferences.IsEmpty: false };
    }
}
