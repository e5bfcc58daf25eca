using System.Diagnostics;
using Judge.Runner.Protocol;

namespace Judge.Runner.Serving;

/// <summary>Finds the cause of an uncaught exception, and its line in the contestant's source.</summary>
internal static class Crash
{
    // Made ahead: when it is needed, there may be no memory left.
    private static readonly Reply OutOfMemory = new(ReplyKind.OutOfMemory);

    /// <summary>Gives the exception's type, and then either its message or its place.</summary>
    public static Reply Describe(Exception error, bool withLine)
    {
        var cause = error;
        for (var inner = error; inner is not null; inner = inner.InnerException)
        {
            if (inner is OutOfMemoryException)
            {
                return OutOfMemory;
            }

            // These only say where another exception passed: a static initialiser, a task, a comparer in a sort.
            if (inner == cause
                && inner is TypeInitializationException or AggregateException or InvalidOperationException)
            {
                cause = inner.InnerException ?? inner;
            }
        }

        return new Reply(
            ReplyKind.Threw, Text: cause.GetType().Name + (withLine ? PlaceOf(cause) : $": {cause.Message}"));
    }

    private static string PlaceOf(Exception error) =>
        Array.Find(new StackTrace(error, fNeedFileInfo: true).GetFrames(), IsContestants) is { } frame
            ? $": {frame.GetFileName()}, line {frame.GetFileLineNumber()}"
            : "";

    private static bool IsContestants(StackFrame frame) =>
        frame.GetFileLineNumber() > 0 && frame.GetMethod()?.Module.Assembly.Location is "";
}
