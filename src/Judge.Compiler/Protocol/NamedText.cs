namespace Judge.Compiler.Protocol;

/// <summary>A decoded source file, under the name that messages give it.</summary>
internal sealed record NamedText(string Name, string Text);
