namespace Judge.Core.Languages;

/// <summary>
/// Lines and columns count from 1. The judge's own errors have no code and column 0, and may have line 0.
/// </summary>
internal sealed record CompileError(string File, int Line, int Column, string Code, string Message)
{
    private const int MaxMessageLength = 500;

    /// <summary>An error of a solution as a whole.</summary>
    public static CompileError Of(string message) => new("", 0, 0, "", message);

    public static CompileError Read(BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadString(), reader.ReadString());

    public static string Shorten(string message) =>
        message.Length > MaxMessageLength ? message[..MaxMessageLength] + "…" : message;

    public void Write(BinaryWriter writer)
    {
        writer.Write(File);
        writer.Write(Line);
        writer.Write(Column);
        writer.Write(Code);
        writer.Write(Message);
    }

    /// <summary>
    /// A compiler's error is in the form that editors link to. The judge's own says its line in words.
    /// </summary>
    public string Describe(string path) => this switch
    {
        { Column: 0 } => $"{path}: {Message}",
        { Code: "" } => $"{path}({Line},{Column}): error: {Message}",
        _ => $"{path}({Line},{Column}): error {Code}: {Message}",
    };
}
