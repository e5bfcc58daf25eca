using Judge.Core.Records;

namespace Judge.Core.Languages;

/// <summary>What a solution compiles to. Its form is that of its function; a whole program has none.</summary>
internal abstract record CompiledProgram(FunctionForm? Form) : Build
{
    /// <summary>Whether, beside its function, the solution has a program that reads the input.</summary>
    public bool IsAlsoProgram { get; init; }

    /// <param name="limits">The limits of each execution.</param>
    /// <param name="strict">Whether every execution must have a fresh process.</param>
    /// <param name="call">What else it is given. Every execution then has a fresh process.</param>
    public abstract Executor NewExecutor(Limits limits, bool strict = false, Call? call = null);

    /// <summary>Whether a failure has a line that its execution could not tell.</summary>
    public virtual bool CanLocate(TestResult failure) => false;

    /// <summary>Adds that line to its message, if it can be found.</summary>
    public virtual Task<string> LocateAsync(
        string message, byte[] input, Limits limits, CancellationToken cancellation) => Task.FromResult(message);
}
