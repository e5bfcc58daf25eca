namespace Judge.Runner.Protocol;

/// <summary>A compiled C# solution, and where to enter it.</summary>
/// <param name="Assembly">The assembly.</param>
/// <param name="Symbols">Its line numbers; empty unless it was compiled to locate a crash.</param>
/// <param name="Entry">How it is called.</param>
/// <param name="TypeName">The metadata name of the function's type.</param>
/// <param name="MethodName">The function's name.</param>
/// <param name="ParameterTypes">The function's parameter types as C# writes them, separated by commas.</param>
internal sealed record ManagedImage(
    byte[] Assembly,
    byte[] Symbols,
    EntryKind Entry,
    string TypeName = "",
    string MethodName = "",
    string ParameterTypes = "")
{
    /// <summary>The name under which <see cref="EntryKind.Closure"/> hands out its function.</summary>
    public const string ClosureSlot = "Judge.Function";

    /// <summary>Whether it might behave otherwise in a warm runner than in a process of its own.</summary>
    public bool NeedsOwnProcess { get; init; }

    public static ManagedImage Read(BinaryReader reader) => new(
        reader.ReadBytes(reader.ReadInt32()),
        reader.ReadBytes(reader.ReadInt32()),
        (EntryKind)reader.ReadByte(),
        reader.ReadString(),
        reader.ReadString(),
        reader.ReadString())
    {
        NeedsOwnProcess = reader.ReadBoolean(),
    };

    public void Write(BinaryWriter writer)
    {
        writer.Write(Assembly.Length);
        writer.Write(Assembly);
        writer.Write(Symbols.Length);
        writer.Write(Symbols);
        writer.Write((byte)Entry);
        writer.Write(TypeName);
        writer.Write(MethodName);
        writer.Write(ParameterTypes);
        writer.Write(NeedsOwnProcess);
    }
}
