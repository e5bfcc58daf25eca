namespace Judge.Core.Languages;

/// <summary>
/// One small change to a source: the text <paramref name="Before"/>, at an offset, becomes <paramref name="After"/>.
/// </summary>
internal sealed record Mutation(int Offset, int Line, int Column, string Before, string After)
{
    public static Mutation Read(BinaryReader reader) =>
        new(reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadString(), reader.ReadString());

    public string ApplyTo(string source) => source[..Offset] + After + source[(Offset + Before.Length)..];

    public void Write(BinaryWriter writer)
    {
        writer.Write(Offset);
        writer.Write(Line);
        writer.Write(Column);
        writer.Write(Before);
        writer.Write(After);
    }
}
