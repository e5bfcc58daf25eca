using Judge.Core.Records;

namespace Judge.Core.Languages;

/// <summary>Executes one program on one input after another.</summary>
internal abstract class Executor(CompiledProgram program, Limits limits) : IAsyncDisposable
{
    public CompiledProgram Program => program;

    public Limits Limits { get; } = limits;

    /// <summary>The time limit in force, which may have been stretched.</summary>
    public long TimeLimitMs { get; set; } = limits.TimeMs;

    /// <summary>Returns the execution that counts, and what <paramref name="assess"/> made of it.</summary>
    /// <remarks>A language that takes shortcuts must settle all but a clear pass in a fresh process.</remarks>
    public virtual async Task<(Execution Execution, T Assessment)> ExecuteAsync<T>(
        byte[] input, Func<Execution, Task<T>> assess, Func<T, bool> hasPassed, CancellationToken cancellation)
    {
        var execution = await GlanceAsync(input, TimeLimitMs, cancellation);
        return (execution, await assess(execution));
    }

    /// <summary>Executes without checking the answer.</summary>
    public async Task<Execution> ExecuteAsync(byte[] input, CancellationToken cancellation) =>
        (await ExecuteAsync(input, Task.FromResult, _ => true, cancellation)).Execution;

    /// <summary>The quickest execution that the language has. Callers must rest no verdict on it.</summary>
    public abstract Task<Execution> GlanceAsync(byte[] input, long timeLimitMs, CancellationToken cancellation);

    public virtual ValueTask DisposeAsync() => default;
}
