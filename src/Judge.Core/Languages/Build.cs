namespace Judge.Core.Languages;

/// <summary>
/// What compiling a solution gave: a <see cref="CompiledProgram"/> or a <see cref="CompileFailure"/>.
/// </summary>
internal abstract record Build;
