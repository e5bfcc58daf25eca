using Judge.Core.Files;
using Judge.Runner.Protocol;

namespace Judge.Core.Languages.CSharp.Protocol;

/// <summary>An image or errors.</summary>
/// <param name="Image">The compiled code, if there are no errors.</param>
/// <param name="Form">Which of the request's signatures the solution has; -1 for a whole program.</param>
/// <param name="Errors">Why there is no image.</param>
internal sealed record CompileReply(ManagedImage? Image, int Form, IReadOnlyList<CompileError> Errors)
{
    public const int WholeProgram = -1;

    /// <summary>See <see cref="CompiledProgram.IsAlsoProgram"/>.</summary>
    public bool IsAlsoProgram { get; init; }

    public static CompileReply Failure(params IReadOnlyList<CompileError> errors) => new(null, WholeProgram, errors);

    public static CompileReply Read(BinaryReader reader) => new(
        reader.ReadBoolean() ? ManagedImage.Read(reader) : null,
        reader.ReadInt32(),
        reader.ReadList(() => CompileError.Read(reader)))
    {
        IsAlsoProgram = reader.ReadBoolean(),
    };

    public void Write(BinaryWriter writer)
    {
        writer.Write(Image is not null);
        Image?.Write(writer);
        writer.Write(Form);
        writer.WriteList(Errors, error => error.Write(writer));
        writer.Write(IsAlsoProgram);
    }
}
