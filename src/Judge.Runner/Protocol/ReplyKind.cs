namespace Judge.Runner.Protocol;

/// <summary>host.c, Host.java and host.py have the same numbers.</summary>
internal enum ReplyKind
{
    /// <summary>Waiting for a request. Also sent once, unasked, at the start.</summary>
    Ready = 0,

    /// <summary>The function returned, or the program ended with <see cref="Reply.Code"/>.</summary>
    Finished = 1,

    /// <summary>An exception was not caught. <see cref="Reply.Text"/> describes it.</summary>
    Threw = 2,

    OutOfMemory = 3,

    /// <summary>
    /// From the native host, ahead of the reply proper: <see cref="Reply.Code"/> is the process to watch.
    /// </summary>
    Started = 4,

    /// <summary>From the native host: the signal <see cref="Reply.Code"/> ended the solution.</summary>
    Signalled = 5,

    /// <summary>
    /// Like <see cref="Finished"/>, but the program called Exit, so the runner can serve no further test.
    /// </summary>
    Exited = 6,

    /// <summary>
    /// Never sent: the judge's word for a runner that ended, with <see cref="Reply.Code"/>, and gave no reply.
    /// </summary>
    Vanished = 7,

    /// <summary>The stack overflowed. <see cref="Reply.Text"/> says where, as in "a.py, line 3: ", if it can.</summary>
    Overflowed = 8,

    /// <summary>
    /// The program is ending with a code that only its process tells, once its input has been closed.
    /// </summary>
    Exiting = 9,

    /// <summary>
    /// From the native host: the program is about to end, and waits to be measured. Any request wakes it.
    /// </summary>
    Paused = 10,

    /// <summary>
    /// From the native host, in place of <see cref="Started"/>: execve gave the error <see cref="Reply.Code"/>.
    /// </summary>
    NotStarted = 11,
}
