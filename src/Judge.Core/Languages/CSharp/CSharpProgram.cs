using Judge.Core.Records;
using Judge.Runner.Protocol;

namespace Judge.Core.Languages.CSharp;

/// <summary>A compiled C# solution.</summary>
/// <param name="Form">Its function's form.</param>
/// <param name="Image">Its code.</param>
/// <param name="PoolFor">Gives the runners that keep to some limits.</param>
/// <param name="BuildForDebugging">Builds it again without optimisation, which blurs the line of an exception.</param>
internal sealed record CSharpProgram(
    FunctionForm? Form, ManagedImage Image, Func<Limits, RunnerPool> PoolFor,
    Func<CancellationToken, Task<Build>> BuildForDebugging) : CompiledProgram(Form)
{
    public override Executor NewExecutor(Limits limits, bool strict = false, Call? call = null) =>
        new CSharpExecutor(this, PoolFor(limits), limits, strict, call);

    public override bool CanLocate(TestResult failure) => failure.Threw;

    // A second execution is asked for the line alone, and must throw the same. It replies with "type: place".
    public override async Task<string> LocateAsync(
        string message, byte[] input, Limits limits, CancellationToken cancellation)
    {
        if (await BuildForDebugging(cancellation) is not CompiledProgram debuggable)
        {
            return message;
        }

        await using var executor = debuggable.NewExecutor(limits with { TimeMs = limits.TimeMs * 3 }, strict: true);
        return await executor.ExecuteAsync(input, cancellation) is { Threw: true } again
            && again.Message.Split(": ", 2) is [var type, var place]
            && type == message.Split(':')[0]
                ? $"{place}: {message}"
                : message;
    }
}
