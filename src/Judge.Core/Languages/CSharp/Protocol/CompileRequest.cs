using Judge.Core.Files;

namespace Judge.Core.Languages.CSharp.Protocol;

/// <summary>All that a compilation depends on, so its bytes are also the key of the cache.</summary>
internal sealed record CompileRequest(
    CompileJob Job, IReadOnlyList<NamedText> Sources, IReadOnlyList<Signature> Signatures)
{
    public static CompileRequest Read(BinaryReader reader) => new(
        (CompileJob)reader.ReadByte(),
        reader.ReadList(() => new NamedText(reader.ReadString(), reader.ReadString())),
        reader.ReadList(() => Signature.Parse(reader.ReadString())!));

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)Job);
        writer.WriteList(Sources, source =>
        {
            writer.Write(source.Name);
            writer.Write(source.Text);
        });
        writer.WriteList(Signatures, signature => writer.Write(signature.Text));
    }
}
