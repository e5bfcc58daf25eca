namespace Judge.Core.Records;

/// <summary>An error at a place in a source. Lines and columns count from 1; the code may be empty.</summary>
internal sealed record CompilerMessage(int Line, int Column, string Code, string Message)
{
    /// <summary>The path of its file, in a solution of several.</summary>
    public string? File { get; init; }
}
