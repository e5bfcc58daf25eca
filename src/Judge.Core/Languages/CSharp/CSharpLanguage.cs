using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;
using Judge.Core.Files;
using Judge.Core.Files.Yaml;
using Judge.Core.Languages.CSharp.Protocol;
using Judge.Core.Processes;
using Judge.Core.Records;

namespace Judge.Core.Languages.CSharp;

/// <summary>C#, by a warm Roslyn and warm runners. It needs nothing but the runtime that the judge runs on.</summary>
internal sealed class CSharpLanguage(Cache cache, SandboxState sandbox, TimeSpan residence)
    : Language, IAsyncDisposable
{
    public const string Extension = ".cs";

    private const int MaxSpareRunners = 8;

    private readonly CSharpCompiler compiler = new(cache, sandbox, residence);
    private readonly ConcurrentDictionary<Limits, RunnerPool> pools = new();

    public override string Id => "csharp";

    public override string Title => "C#";

    public override IReadOnlyList<string> Extensions => [Extension];

    public override bool TakesAnySpace => true;

    public override bool HasMutations => true;

    public override string Example => "Console.WriteLine(1);";

    public override Task<string> DescribeToolsAsync() => Task.FromResult($".NET {Environment.Version}");

    public override FunctionForm ReadForm(YamlValue value) => FunctionForm.Read(Family, value, ValueTypeOf);

    public override Task<Build> BuildAsync(Solution solution, Contract contract, CancellationToken cancellation) =>
        BuildAsync(CompileJob.Solution, solution, solution.FilesToCompile(), contract, cancellation);

    /// <summary>Compiles a task's own code against Judge.Sdk, and loads it into the judge.</summary>
    public async Task<(Assembly? Assembly, IReadOnlyList<CompileError> Errors)> LoadTaskCodeAsync(
        IReadOnlyList<NamedText> sources, CancellationToken cancellation)
    {
        var reply = await compiler.CompileAsync(new(CompileJob.TaskCode, sources, []), keep: true, cancellation);
        var assembly = reply.Image is not { } image ? null : new AssemblyLoadContext("task")
            .LoadFromStream(new MemoryStream(image.Assembly), new MemoryStream(image.Symbols));
        return (assembly, reply.Errors);
    }

    public override void ExpectBuild() => compiler.Prestart();

    public override void ExpectExecutions(Limits limits, int jobs) =>
        PoolFor(limits).Prestart(Math.Min(jobs, MaxSpareRunners));

    public override Task<Mutation[]> ListMutationsAsync(SourceFile source, CancellationToken cancellation) =>
        compiler.ListMutationsAsync(source, cancellation);

    public async ValueTask DisposeAsync() =>
        await Task.WhenAll(
            [compiler.DisposeAsync().AsTask(), .. pools.Values.Select(pool => pool.DisposeAsync().AsTask())]);

    private static string? ValueTypeOf(string type) => type switch
    {
        "int" or "long" or "double" or "bool" or "string" => type,
        [.. var element, '[', ']'] => FunctionForm.ArrayOf(ValueTypeOf(element)),
        _ => null,
    };

    // A runner's limits but for the time are fixed when it starts, so each has a pool.
    private RunnerPool PoolFor(Limits limits) => pools.GetOrAdd(limits with { TimeMs = 0 }, key => new(key, sandbox));

    private async Task<Build> BuildAsync(
        CompileJob job, Solution solution, IReadOnlyList<NamedText> files, Contract contract,
        CancellationToken cancellation)
    {
        var forms = contract.FormsOf(Family);
        var request = new CompileRequest(job, files, [.. forms.Select(form => form.Signature)]);
        var reply = await compiler.CompileAsync(request, keep: !solution.IsThrowaway, cancellation);
        return reply.Image is { } image
            ? new CSharpProgram(forms.ElementAtOrDefault(reply.Form), image, PoolFor, BuildForDebuggingAsync)
            {
                IsAlsoProgram = reply.IsAlsoProgram,
            }
            : CompileFailure.Of(solution, reply.Errors);

        Task<Build> BuildForDebuggingAsync(CancellationToken token) =>
            BuildAsync(CompileJob.DebugSolution, solution, solution.NamedFiles, contract, token);
    }
}
