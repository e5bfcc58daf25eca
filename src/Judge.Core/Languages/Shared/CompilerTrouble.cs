namespace Judge.Core.Languages.Shared;

/// <summary>
/// What a failed compiler's words suggest. A source can make it print any words, so they are grounds to look closer,
/// and never a reason to blame the judge.
/// </summary>
internal static class CompilerTrouble
{
    public static bool SuggestsFullDisk(string messages) =>
        HasAny(messages, "No space left on device", "Disk quota exceeded");

    public static bool SuggestsSystem(string messages) =>
        messages.Length == 0
        || SuggestsFullDisk(messages)
        || HasAny(messages, "Killed", "Terminated", "Hangup", "Interrupt signal", "Quit signal")
        || HasAny(messages, "cannot execute", ": not found", "Permission denied", "bits/libc-header-start.h");

    public static bool SuggestsOversize(string messages) =>
        HasAny(messages, "relocation truncated to fit", "File size limit exceeded");

    public static bool SuggestsLinker(string messages) => HasAny(messages, "while linking");

    /// <summary>Whether nothing in them could change with the machine, so that they are worth keeping.</summary>
    public static bool IsSourceAlone(string messages) =>
        !SuggestsSystem(messages) && !SuggestsOversize(messages)
        && !HasAny(messages, "No such file", "cannot find -l", "Can't find unit", "limit exceeded", "emory");

    private static bool HasAny(string messages, params string[] phrases) =>
        Array.Exists(phrases, phrase => messages.Contains(phrase, StringComparison.Ordinal));
}
