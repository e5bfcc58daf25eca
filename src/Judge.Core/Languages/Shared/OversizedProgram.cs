using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Languages.Shared;

/// <summary>
/// A solution whose global variables are too large to be made into a program. Every execution is an MLE.
/// </summary>
internal sealed record OversizedProgram() : CompiledProgram(Form: null)
{
    public override Executor NewExecutor(Limits limits, bool strict = false, Call? call = null) =>
        new Refuser(this, limits);

    private sealed class Refuser(CompiledProgram program, Limits limits) : Executor(program, limits)
    {
        public override Task<Execution> GlanceAsync(byte[] input, long timeLimitMs, CancellationToken cancellation)
        {
            var message = $"needed more than {Quantity.Memory(Limits.MemoryKb)} of memory: its global variables are "
                + "too large even to be linked.";
            return Task.FromResult(new Execution(Verdict.MLE, message, 0, 0, [], "", Threw: false));
        }
    }
}
