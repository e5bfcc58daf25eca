using Judge.Core.Tasks;

namespace Judge.Core.Compiling;

/// <summary>A solution that is ready to run. Its form is that of its function; a whole program has none.</summary>
internal abstract record Executable(FunctionForm? Form) : Build;
