using System.Reflection;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Processes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Judge.Compiler.Solutions;

/// <summary>
/// The source generators that every project gets from the SDK. One is loaded only if a source asks for it.
/// </summary>
internal static class SourceGenerators
{
    private static readonly (string Attribute, string Assembly)[] Known =
    [
        ("GeneratedRegex", "System.Text.RegularExpressions.Generator"),
        ("JsonSerializable", "System.Text.Json.SourceGeneration"),
        ("LibraryImport", "Microsoft.Interop.LibraryImportGenerator"),
    ];

    /// <summary>Returns the compilation with what they add, and their complaints.</summary>
    public static (CSharpCompilation Compilation, CompileError[] Errors) Run(
        CSharpCompilation compilation, IReadOnlyList<NamedText> sources)
    {
        var wanted = Array.FindAll(
            Known, known => sources.Any(source => source.Text.Contains(known.Attribute, StringComparison.Ordinal)));
        return wanted.Length == 0 || FindFolder() is not { } folder
            ? (compilation, [])
            : Run(compilation, wanted.Select(known => Path.Combine(folder, known.Assembly + ".dll")));
    }

    /// <summary>Null if there is a runtime but no SDK.</summary>
    private static string? FindFolder() => !Directory.Exists(DotNet.ReferencePack)
        ? null
        : Directory.GetDirectories(DotNet.ReferencePack, $"{Environment.Version.Major}.*")
            .Order(StringComparer.Ordinal)
            .Select(version => Path.Combine(version, "analyzers", "dotnet", "cs"))
            .LastOrDefault(Directory.Exists);

    private static (CSharpCompilation, CompileError[]) Run(
        CSharpCompilation compilation, IEnumerable<string> assemblies)
    {
        var generators = assemblies.SelectMany(
            path => new AnalyzerFileReference(path, new Loader()).GetGenerators(LanguageNames.CSharp));
        CSharpGeneratorDriver.Create(generators, parseOptions: (CSharpParseOptions)compilation.SyntaxTrees[0].Options)
            .RunGeneratorsAndUpdateCompilation(compilation, out var completed, out var complaints);
        return ((CSharpCompilation)completed, CSharpProject.Errors(complaints));
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);

        public void AddDependencyLocation(string fullPath)
        {
            // LoadFrom finds an assembly's dependencies beside it.
        }
    }
}
