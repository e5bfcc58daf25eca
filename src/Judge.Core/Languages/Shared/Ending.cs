using Judge.Core.Processes;
using Judge.Core.Records;
using Judge.Core.Text;
using Judge.Runner.Protocol;

namespace Judge.Core.Languages.Shared;

/// <summary>All that was seen of how an execution ended, and the verdict that follows from it.</summary>
/// <param name="Limits">Its limits.</param>
/// <param name="Usage">What it used.</param>
/// <param name="Reply">How it ended; null if the judge stopped it.</param>
/// <param name="OwesResult">Whether it is a function that has not returned.</param>
/// <param name="IsOverOutputLimit">Whether it printed too much.</param>
/// <param name="HasOverflowNotice">Whether its stderr speaks of a stack overflow.</param>
/// <param name="LastErrors">The end of its stderr, if a signal ended it.</param>
internal sealed record Ending(
    Limits Limits, Usage Usage, Reply? Reply, bool OwesResult, bool IsOverOutputLimit, bool HasOverflowNotice,
    string LastErrors)
{
    public const int MaxThreads = 256;

    private const long DeepStackKb = 16 << 10;

    // Of the C++ library; of .NET and support.c; and of PyPy.
    private static readonly string[] LastWordsOnMemory = ["std::bad_alloc", "Out of memory.", "using too much memory"];

    /// <summary>See <see cref="Call.AnswersByExitCode"/>.</summary>
    public bool AnswersByExitCode { get; init; }

    /// <summary>Whether it talked to another program, so that a long sleep means that both waited.</summary>
    public bool Converses { get; init; }

    /// <summary>
    /// Whether there is nothing to wait for. Memory gets some rope: a stack grows past the limit just before it
    /// overflows, and that should be called by its name.
    /// </summary>
    public bool IsHopeless => IsOverOutputLimit || IsOutOfTime || IsAsleep || Usage.Threads > MaxThreads
        || Usage.PeakKb > (2 * Limits.MemoryKb) + DeepStackKb

        // After its notice, the runtime spends seconds on walking the stack for a trace.
        || (HasOverflowNotice && Usage.PeakKb > Limits.MemoryKb * 0.9);

    /// <summary>
    /// A solution may print the notice's words itself. It is believed along with a crash or a deep stack.
    /// </summary>
    public bool Overflowed =>
        Reply?.Kind == ReplyKind.Overflowed
        || (HasOverflowNotice && (Reply is null ? Usage.PeakKb > DeepStackKb : Reply.Kind == ReplyKind.Signalled));

    private string OverflowPlace => Reply?.Kind == ReplyKind.Overflowed ? Reply.Text : "";

    private bool IsOutOfTime => (long)Usage.Cpu.TotalMilliseconds > Limits.TimeMs;

    // A slow disk gets some patience, and a busy machine much more. Past both, no wait goes on, whatever its cause.
    private bool IsAsleep => Usage.Asleep.TotalMilliseconds > Math.Max(Limits.TimeMs, 100)
        || Usage.Blocked.TotalMilliseconds > Limits.TimeMs + 2000
        || Usage.Elapsed.TotalMilliseconds > (100 * Limits.TimeMs) + 60_000;

    private bool WasRefusedMemory => Reply?.Kind == ReplyKind.OutOfMemory
        || Array.Exists(LastWordsOnMemory, words => LastErrors.Contains(words, StringComparison.Ordinal));

    public (Verdict Verdict, string Message) Judge() => this switch
    {
        { Overflowed: true } => (Verdict.RE, $"{OverflowPlace}stack overflow: the recursion is endless, or too deep."),
        { IsOverOutputLimit: true } =>
            (Verdict.OLE, $"printed more than {Quantity.Memory(Limits.OutputBytes >> 10)}."),
        { Usage.Threads: > MaxThreads } => (Verdict.RE, $"started more than {MaxThreads} threads."),
        _ when WasRefusedMemory || Usage.PeakKb > Limits.MemoryKb =>
            (Verdict.MLE, $"needed more than {Quantity.Memory(Limits.MemoryKb)} of memory."),
        { IsOutOfTime: true } => (Verdict.TLE, $"used more than {Quantity.Time(Limits.TimeMs)} of CPU time."),
        { IsAsleep: true, Converses: true } => (
            Verdict.TLE,
            $"slept or waited for more than {Quantity.Time(Limits.TimeMs)}, while the other side waited too. "
            + "Was the output flushed?"),
        { IsAsleep: true } or { Reply: null } =>
            (Verdict.TLE, $"slept or waited for more than {Quantity.Time(Limits.TimeMs)}."),
        { Reply: { Kind: ReplyKind.Threw, Text: var exception } } => (Verdict.RE, exception),
        { Reply: { Kind: ReplyKind.Signalled, Code: var signal } } => (Verdict.RE, DescribeSignal(signal)),
        { OwesResult: true } => (Verdict.RE, $"exited with code {Reply.Code} before the function returned."),
        { AnswersByExitCode: true, Reply.Kind: ReplyKind.Finished or ReplyKind.Exited or ReplyKind.Exiting } =>
            (Verdict.AC, ""),
        { Reply: { Code: not 0, Text: not "" } } => (Verdict.RE, $"exited with code {Reply.Code}: {Reply.Text}."),
        { Reply.Code: not 0 } => (Verdict.RE, $"exited with code {Reply.Code}."),
        { Reply.Kind: ReplyKind.Finished or ReplyKind.Exited or ReplyKind.Exiting } => (Verdict.AC, ""),
        _ => (Verdict.RE, "ended its process by force, so that it could not be measured."),
    };

    private string DescribeSignal(int signal)
    {
        const string uncaught = "terminate called after throwing an instance of ";
        if (LastErrors.LastIndexOf(uncaught, StringComparison.Ordinal) is >= 0 and var start)
        {
            return "threw " + string.Join(' ', Sdk.Attempt.Tokens(LastErrors[(start + uncaught.Length)..]));
        }

        return signal switch
        {
            4 or 5 =>
                "ran an illegal instruction (SIGILL), as happens when a function ends without returning its value.",
            6 => "aborted (SIGABRT), as happens on a failed assertion or a damaged heap.",
            7 or 11 => "segmentation fault (SIGSEGV): it used memory that is not its own.",
            8 => "arithmetic fault (SIGFPE), such as a division by zero.",
            31 => "made a forbidden system call (SIGSYS).",
            _ => $"was ended by signal {signal}.",
        };
    }
}
