using Judge.Core.Languages.CSharp.Protocol;
using Judge.Runner.Protocol;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Judge.Compiler.Solutions;

/// <summary>
/// Compiles a contestant's files as their IDE would. No grader is added, so no name can clash with one.
/// </summary>
internal static class SolutionCompiler
{
    private const string AmbiguousName = "CS0104";

    public static CompileReply Compile(CompileRequest request)
    {
        SyntaxTree[] trees = [.. request.Sources.Select(CSharpProject.Parse)];
        var reply = Compile(request, trees, [CSharpProject.CommonUsings], References.Common);
        if (reply.Image is null)
        {
            reply = Compile(request, trees, [CSharpProject.CommonUsings, CSharpProject.HttpUsing], References.All);
        }

        // A file written without implicit usings may use a name, such as Timer, that they make ambiguous.
        return reply.Errors.Any(error => error.Code == AmbiguousName)
            && Compile(request, trees, [], References.All) is { Image: not null } bare
            ? bare
            : reply;
    }

    private static CompileReply Compile(
        CompileRequest request, SyntaxTree[] trees, SyntaxTree[] usings, MetadataReference[] references)
    {
        var debug = request.Job == CompileJob.DebugSolution;
        var statements = trees.SelectMany(tree => tree.GetCompilationUnitRoot().Members)
            .OfType<GlobalStatementSyntax>()
            .ToList();
        var kind = statements.Count > 0 ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        var (compilation, complaints) = SourceGenerators.Run(
            CSharpProject.Create("solution", [.. trees, .. usings], references, kind, optimize: !debug),
            request.Sources);
        if (complaints.Length > 0)
        {
            return CompileReply.Failure(complaints);
        }

        var entry = new EntryFinder(compilation, trees, request.Signatures).Find();
        if (entry.Problem is { } problem)
        {
            // A file that does not compile may well hide its function. The compiler's errors come first.
            return CSharpProject.Errors(compilation.GetDiagnostics()) is [_, ..] errors
                ? CompileReply.Failure(errors)
                : CompileReply.Failure(problem);
        }

        if (entry.Kind == EntryKind.Program)
        {
            compilation = compilation.WithOptions(compilation.Options.WithOutputKind(OutputKind.ConsoleApplication));
        }
        else if (entry.Kind == EntryKind.Closure)
        {
            var tree = statements[0].SyntaxTree;
            compilation = compilation.ReplaceSyntaxTree(tree, HandOut(entry.Function!, tree, statements));
        }

        var emitted = CSharpProject.Emit(compilation, withSymbols: debug);
        if (emitted.Errors.Length > 0)
        {
            return CompileReply.Failure(emitted.Errors);
        }

        // After the errors, which are then at their columns in the source as it was written.
        if (Keyboard.Replace(compilation) is var replaced && replaced != compilation
            && CSharpProject.Emit(replaced, withSymbols: debug) is { Errors: [] } withStandIn)
        {
            emitted = withStandIn;
        }

        var image = new ManagedImage(emitted.Assembly, emitted.Symbols, entry.Kind)
        {
            NeedsOwnProcess = !WarmSafety.Allows(emitted.Assembly, handsOutClosure: entry.Kind == EntryKind.Closure),
        };
        return new(
            entry.Function is not { } function ? image : image with
            {
                TypeName = MetadataName(function.ContainingType),
                MethodName = function.Name,
                ParameterTypes = string.Join(
                    ',', request.Signatures[entry.Form].Parameters.Select(parameter => parameter.Type)),
            },
            entry.Form,
            [])
        {
            IsAlsoProgram = entry is { IsAlsoProgram: true, Function: not null },
        };
    }

    /// <summary>Makes the top-level statements end by giving the runner a function that uses their variables.</summary>
    private static SyntaxTree HandOut(IMethodSymbol function, SyntaxTree tree, List<GlobalStatementSyntax> statements)
    {
        statements = statements.FindAll(statement => statement.SyntaxTree == tree);
        var end = statements.Find(global => global.Statement is ReturnStatementSyntax)?.SpanStart
            ?? statements[^1].Span.End;
        var code = $" global::System.AppContext.SetData(\"{ManagedImage.ClosureSlot}\", "
            + $"(global::System.Delegate){function.Name});";
        return tree.WithChangedText(tree.GetText().Replace(end, 0, code));
    }

    private static string MetadataName(ISymbol symbol) => symbol.ContainingSymbol switch
    {
        INamedTypeSymbol outer => $"{MetadataName(outer)}+{symbol.MetadataName}",
        INamespaceSymbol { IsGlobalNamespace: false } space => $"{MetadataName(space)}.{symbol.MetadataName}",
        _ => symbol.MetadataName,
    };
}
