namespace Judge.Core.Compiling;

/// <summary>What compiling a source gave: an <see cref="Executable"/> or a <see cref="CompileFailure"/>.</summary>
internal abstract record Build;
