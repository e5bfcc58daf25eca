using Judge.Core.Languages;
using Judge.Core.Text;
using Judge.Runner.Protocol;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Judge.Compiler.Solutions;

/// <summary>
/// Finds the contestant's function by its name and real types, wherever it is declared; or else a program.
/// </summary>
internal sealed class EntryFinder(
    Compilation compilation, IReadOnlyList<SyntaxTree> trees, IReadOnlyList<Signature> signatures)
{
    private static readonly SymbolDisplayFormat ShortTypes = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    private readonly Dictionary<SyntaxTree, SemanticModel> models =
        trees.ToDictionary(tree => tree, tree => compilation.GetSemanticModel(tree));

    private IEnumerable<CompilationUnitSyntax> Roots => trees.Select(tree => tree.GetCompilationUnitRoot());

    private IEnumerable<StatementSyntax> TopLevelCode =>
        Roots.SelectMany(root => root.Members).OfType<GlobalStatementSyntax>().Select(global => global.Statement)
            .Where(s => s is not LocalFunctionStatementSyntax);

    public Entry Find()
    {
        var functions = Roots
            .SelectMany(
                root => root.DescendantNodes(node => node is not (BaseMethodDeclarationSyntax or StatementSyntax)))
            .Where(node => node is MethodDeclarationSyntax or LocalFunctionStatementSyntax)
            .Select(node => (IMethodSymbol)models[node.SyntaxTree].GetDeclaredSymbol(node)!)
            .Where(function => !function.IsAbstract && !function.IsPartialDefinition)
            .ToList();
        var matches = functions.FindAll(function => FormOf(function) >= 0 && IsNamedRight(function));

        // Where one form only passes the call on to another, the outer one is meant.
        var outermost = matches.FindAll(
            inner => !matches.Exists(outer => !Same(outer, inner) && Mentions(SyntaxOf(outer), inner)));
        return (outermost.Count > 0 ? outermost : matches) switch
        {
            [var function] => Enter(function) with { IsAlsoProgram = HasMain(functions) && ReadsInput() },
            [var first, var second, ..] => Entry.None(
                $"two functions fit `{signatures[0].Text}`: "
                + $"{Quantity.Places(FileOf(first), LineOf(first), FileOf(second), LineOf(second))}. "
                + "Keep one, or rename the other.",
                second),
            _ => FindProgram(functions),
        };
    }

    private static bool Same(ISymbol? a, ISymbol? b) => SymbolEqualityComparer.Default.Equals(a, b);

    private static SyntaxNode SyntaxOf(ISymbol symbol) => symbol.DeclaringSyntaxReferences[0].GetSyntax();

    private static string FileOf(ISymbol symbol) => symbol.Locations[0].GetLineSpan().Path;

    private static int LineOf(ISymbol symbol) => symbol.Locations[0].GetLineSpan().StartLinePosition.Line + 1;

    // An explicit interface implementation has the interface in front of its name.
    private static string NameOf(IMethodSymbol function) => function.Name[(function.Name.LastIndexOf('.') + 1)..];

    private static string TypeOf(IParameterSymbol parameter) =>
        (parameter.RefKind == RefKind.None ? "" : "ref ") + parameter.Type.ToDisplayString(ShortTypes);

    private static string Describe(IMethodSymbol function) =>
        $"{function.ReturnType.ToDisplayString(ShortTypes)} {NameOf(function)}" +
        $"({string.Join(", ", function.Parameters.Select(parameter => $"{TypeOf(parameter)} {parameter.Name}"))})";

    private bool IsNamedRight(IMethodSymbol function) =>
        signatures.Any(signature =>
            NameOf(function) == signature.Function.Name
            || NameOf(function) == Spelling.PascalCase(signature.Function.Name));

    private int FormOf(IMethodSymbol function) => signatures.ToList().FindIndex(signature =>
        !function.IsGenericMethod
        && function.ReturnType.ToDisplayString(ShortTypes) == signature.Function.Type
        && function.Parameters.Select(TypeOf).SequenceEqual(signature.Parameters.Select(parameter => parameter.Type)));

    private IEnumerable<ISymbol> SymbolsIn(SyntaxNode node) =>
        node.DescendantNodes().OfType<IdentifierNameSyntax>()
            .Select(name => models[node.SyntaxTree].GetSymbolInfo(name).Symbol)
            .OfType<ISymbol>();

    private bool Mentions(SyntaxNode node, ISymbol symbol) => SymbolsIn(node).Any(used => Same(used, symbol));

    private Entry Enter(IMethodSymbol function)
    {
        if (function.MethodKind == MethodKind.LocalFunction)
        {
            // Its variables exist only once the statements have run. If those read the input, they are a program.
            return !UsesTopLevelVariables(function, []) ? new(EntryKind.TopLevelFunction, function, FormOf(function))
                : ReadsInput() ? Entry.Program
                : new(EntryKind.Closure, function, FormOf(function));
        }

        var type = function.ContainingType;
        var canBeMade = type.InstanceConstructors.Any(constructor => constructor.Parameters.All(p => p.IsOptional));
        var obstacle = type.IsGenericType ? "is generic"
            : function.IsStatic ? null
            : type.IsAbstract ? "is abstract"
            : !canBeMade ? "has no constructor without arguments"
            : null;
        return obstacle is null ? new(EntryKind.Method, function, FormOf(function))
            : ReadsInput() ? Entry.Program
            : Entry.None(
                $"`{NameOf(function)}` cannot be called, because `{type.Name}` {obstacle}. "
                + "Make it a static method of a plain class.",
                function);
    }

    private bool UsesTopLevelVariables(IMethodSymbol function, HashSet<SyntaxNode> visited) =>
        visited.Add(SyntaxOf(function)) && SymbolsIn(SyntaxOf(function)).Any(symbol => symbol switch
        {
            IMethodSymbol { MethodKind: MethodKind.LocalFunction } called => UsesTopLevelVariables(called, visited),
            ILocalSymbol { IsConst: false } or IParameterSymbol =>
                symbol.ContainingSymbol.Name == WellKnownMemberNames.TopLevelStatementsEntryPointMethodName,
            _ => false,
        });

    private bool HasMain(List<IMethodSymbol> functions) =>
        TopLevelCode.Any() || functions.Exists(function => function is { Name: "Main", IsStatic: true });

    private bool ReadsInput() =>
        Roots.SelectMany(root => root.DescendantTokens()).Any(
            token => token.ValueText is "ReadLine" or "Read" or "In" or "OpenStandardInput" or "/dev/stdin");

    private Entry FindProgram(List<IMethodSymbol> functions)
    {
        var likeliest = functions.Find(IsNamedRight)
            ?? functions.Find(
                function => signatures.Any(signature => Spelling.IsClose(NameOf(function), signature.Function.Name)))
            ?? functions.Find(function => FormOf(function) >= 0);

        // A Main that reads nothing, beside what looks like the function, is the contestant's own trial of it.
        if (HasMain(functions) && (likeliest is null || ReadsInput()))
        {
            return Entry.Program;
        }

        return likeliest is null ? DescribeAbsence(functions) : DescribeMismatch(likeliest);
    }

    private Entry DescribeAbsence(List<IMethodSymbol> functions)
    {
        var some = string.Join(", ", functions.Take(5).Select(function => $"`{Describe(function)}`"));
        var subject = trees.Count == 1 ? "The file" : "The solution";
        var found = Roots.All(root => root.Members.Count == 0) ? $"{subject} has no code."
            : functions.Count == 0 ? $"{subject} has no function."
            : $"{subject} has only {some}.";
        return Entry.None(signatures is [var wanted, ..]
            ? $"no `{wanted.Text}`, and no `Main`. {found}"
            : $"no `Main` and no top-level statements. {found}");
    }

    private Entry DescribeMismatch(IMethodSymbol function)
    {
        var advice = FormOf(function) >= 0
            ? $"`{NameOf(function)}`: rename it."
            : $"`{Describe(function)}`: make it match.";
        return Entry.None($"no `{signatures[0].Text}`. Line {LineOf(function)} has {advice}", function);
    }
}
