using Judge.Core.Records;

namespace Judge.Core.Languages;

/// <summary>One program on one input, before its answer is checked.</summary>
/// <param name="Verdict">AC if it gave an answer within the limits; else TLE, MLE, RE or OLE.</param>
/// <param name="Message">What went wrong.</param>
/// <param name="TimeMs">Its CPU time.</param>
/// <param name="MemoryKb">Its peak memory.</param>
/// <param name="Answer">The program's stdout, or the function's result as text.</param>
/// <param name="DebugOutput">The start of all else that it printed.</param>
/// <param name="Threw">Whether an exception ended it.</param>
internal sealed record Execution(
    Verdict Verdict, string Message, long TimeMs, long MemoryKb, byte[] Answer, string DebugOutput, bool Threw)
{
    /// <summary>Whether it is an RE that a signal ended.</summary>
    public bool WasSignalled { get; init; }

    /// <summary>Other than 0 only where the program <see cref="Call.AnswersByExitCode"/>.</summary>
    public int ExitCode { get; init; }

    /// <summary>The end of its stderr, if it answers by its exit code.</summary>
    public string Errors { get; init; } = "";
}
