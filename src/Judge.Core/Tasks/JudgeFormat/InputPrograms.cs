using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Records;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>The programs that make and validate a task's inputs.</summary>
internal sealed class InputPrograms(Problem problem, TestPlan plan, Cache cache) : IAsyncDisposable
{
    private static readonly Limits GeneratorLimits = TaskProgram.UsualLimits with { OutputKb = 256 << 10 };

    private readonly Dictionary<string, TaskProgram> generators = plan.Generators.ToDictionary(
        source => source.Name, source => new TaskProgram(source, "generator", GeneratorLimits, cache));

    public InputValidator? Validator { get; } = problem.Validator is { } spec ? new(spec, cache) : null;

    public async Task<byte[]> GenerateAsync(
        Solution generator, IReadOnlyList<string> arguments, CancellationToken cancellation)
    {
        var program = generators[generator.Name];
        var execution = await program.RunAsync(arguments, [], cancellation);
        return execution is { Verdict: Verdict.AC, ExitCode: 0 } ? execution.Answer : throw program.Failure(execution);
    }

    public async ValueTask DisposeAsync()
    {
        await (Validator?.DisposeAsync() ?? default);
        foreach (var generator in generators.Values)
        {
            await generator.DisposeAsync();
        }
    }
}
