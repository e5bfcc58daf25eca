using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RollerCoaster.Tests;

/// <summary>A file of solutions/, compiled and called in this process.</summary>
internal sealed class Solution
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.Linq;";

    private static readonly MetadataReference[] Framework =
    [
        .. new[] { "System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Linq" }
            .Select(name => MetadataReference.CreateFromFile(Assembly.Load(name).Location)),
    ];

    private readonly MethodInfo function;

    public Solution(string path)
    {
        var source = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "solutions", path));
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create(
            Path.GetFileNameWithoutExtension(path),
            [CSharpSyntaxTree.ParseText(source), CSharpSyntaxTree.ParseText(ImplicitUsings)],
            Framework,
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release)).Emit(image);
        result.Success.ShouldBeTrue(string.Join('\n', result.Diagnostics));
        function = Assembly.Load(image.ToArray()).DefinedTypes
            .SelectMany(type => type.DeclaredMethods)
            .Single(method => method.Name == "plan_roller_coaster");
    }

    public static Solution Reference { get; } = new("accepted/balance.cs");

    public long Solve(Section[] sections) => (long)function.Invoke(
        function.IsStatic ? null : Activator.CreateInstance(function.DeclaringType!),
        [Array.ConvertAll(sections, section => section.Limit), Array.ConvertAll(sections, section => section.Exit)])!;
}
