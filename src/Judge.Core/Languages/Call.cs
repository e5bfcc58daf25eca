using Judge.Core.Processes;

namespace Judge.Core.Languages;

/// <summary>What a whole program is given beside its input, when it is a task's own or talks to another.</summary>
internal sealed record Call
{
    public string[] Arguments { get; init; } = [];

    /// <summary>Folders that it may read.</summary>
    public string[] Readable { get; init; } = [];

    /// <summary>Folders that it may write in.</summary>
    public string[] Writable { get; init; } = [];

    /// <summary>Whether it answers by its exit code, so that none is an RE.</summary>
    public bool AnswersByExitCode { get; init; }

    /// <summary>Its place in a conversation, which then is its standard input and output. That serves once.</summary>
    public Party? Party { get; init; }
}
