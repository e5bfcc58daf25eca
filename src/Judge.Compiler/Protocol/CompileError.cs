namespace Judge.Compiler.Protocol;

/// <summary>
/// Lines and columns count from 1. The judge's own errors have no code and column 0, and may have line 0.
/// </summary>
internal sealed record CompileError(string File, int Line, int Column, string Code, string Message)
{
    /// <summary>An error of a source as a whole.</summary>
    public static CompileError Of(string message) => new("", 0, 0, "", message);
}
