using Judge.Compiler;
using Judge.Core.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Judge.Tests.Architecture;

/// <summary>
/// Which namespace uses which, by what the compiler makes of each name. Compiled code would hide the constants.
/// </summary>
internal sealed class SourceMap
{
    private readonly CSharpCompilation compilation;

    public SourceMap(IEnumerable<NamedText> files) => compilation = CSharpProject.Create(
        "map",
        [CSharpProject.CommonUsings, .. files.Select(CSharpProject.Parse)],
        References.All,
        OutputKind.DynamicallyLinkedLibrary,
        optimize: false);

    /// <summary>All of src, but for the template of a new task.</summary>
    public static SourceMap Product { get; } = new(
        from path in Directory.GetFiles(Checkout.PathOf("src"), "*.cs", SearchOption.AllDirectories)
        where !path.Contains("/Template/", StringComparison.Ordinal)
        select new NamedText(Path.GetRelativePath(Checkout.PathOf("src"), path), File.ReadAllText(path)));

    /// <summary>
    /// Each use of something that the sources declare: from which folder, of which namespace, and where.
    /// </summary>
    public IReadOnlyList<(string From, string To, string Place)> Uses => field ??=
    [
        .. from tree in compilation.SyntaxTrees.AsParallel()
           let model = compilation.GetSemanticModel(tree)
           from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
           let bound = model.GetSymbolInfo(name)
           let symbol = bound.Symbol ?? bound.CandidateSymbols.FirstOrDefault()
           where symbol is { Kind: not SymbolKind.Namespace, DeclaringSyntaxReferences.IsEmpty: false }
           where symbol.ContainingNamespace.ToDisplayString().StartsWith("Judge.", StringComparison.Ordinal)
           select (FolderOf(tree), symbol.ContainingNamespace.ToDisplayString(), $"{PlaceOf(name)}: {name}"),
    ];

    /// <summary>Each string literal, with its folder and place.</summary>
    public IEnumerable<(string From, string Text, string Place)> Literals =>
        from tree in compilation.SyntaxTrees
        from literal in tree.GetRoot().DescendantNodes().OfType<LiteralExpressionSyntax>()
        where literal.Token.Value is string
        select (FolderOf(tree), literal.Token.ValueText, $"{PlaceOf(literal)}: {literal}");

    private static string FolderOf(SyntaxTree tree) => Path.GetDirectoryName(tree.FilePath)!.Replace('/', '.');

    private static string PlaceOf(SyntaxNode node) =>
        $"{node.SyntaxTree.FilePath}({node.GetLocation().GetLineSpan().StartLinePosition.Line + 1})";
}
