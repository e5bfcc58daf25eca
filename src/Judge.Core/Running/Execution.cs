using Judge.Core.Records;

namespace Judge.Core.Running;

/// <summary>One run of a solution on one input, before its answer is checked.</summary>
/// <param name="Verdict">AC if it gave an answer within the limits; else TLE, MLE, RE or OLE.</param>
/// <param name="Message">What went wrong.</param>
/// <param name="TimeMs">Its CPU time.</param>
/// <param name="MemoryKb">Its peak memory.</param>
/// <param name="Answer">The program's stdout, or the function's result as text.</param>
/// <param name="DebugOutput">The start of all else that it printed.</param>
internal sealed record Execution(
    Verdict Verdict, string Message, long TimeMs, long MemoryKb, byte[] Answer, string DebugOutput)
{
    /// <summary>If an exception ended a C# solution: its line in a build for debugging, and 0 in any other.</summary>
    public int? ExceptionLine { get; init; }
}
