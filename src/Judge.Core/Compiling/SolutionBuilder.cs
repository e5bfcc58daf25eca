using Judge.Compiler.Protocol;
using Judge.Core.Compiling.Native;
using Judge.Core.Tasks;

namespace Judge.Core.Compiling;

/// <summary>Compiles solutions to one task, in any of its languages.</summary>
internal sealed class SolutionBuilder(Problem problem, CSharpCompiler csharp, NativeCompiler native)
{
    public Task<Build> BuildAsync(Source source, CancellationToken cancellation) => source.Language == Language.CSharp
        ? BuildAsync(source, CompileJob.Solution, keep: true, cancellation)
        : native.BuildAsync(problem, source, cancellation);

    /// <summary>Builds a C# source that will not be seen again.</summary>
    public Task<Build> BuildOnceAsync(Source source, CancellationToken cancellation) =>
        BuildAsync(source, CompileJob.Solution, keep: false, cancellation);

    /// <summary>Builds a C# source without optimisation, which blurs the line of an exception.</summary>
    public Task<Build> BuildForDebuggingAsync(Source source, CancellationToken cancellation) =>
        BuildAsync(source, CompileJob.DebugSolution, keep: true, cancellation);

    private async Task<Build> BuildAsync(Source source, CompileJob job, bool keep, CancellationToken cancellation)
    {
        var forms = problem.FormsOf(Language.CSharp);
        var request = new CompileRequest(
            job, [new("solution.cs", source.Text)], [.. forms.Select(form => form.Signature)]);
        var reply = await csharp.CompileAsync(request, keep, cancellation);
        return reply.Image is { } image
            ? new ManagedExecutable(forms.ElementAtOrDefault(reply.Form), image)
            : CompileFailure.Of(source, reply.Errors);
    }
}
