using Judge.Core.Tasks;

namespace Judge.Core.Compiling;

/// <summary>A compiled C or C++ solution, and the host program that starts it.</summary>
internal sealed record NativeExecutable(FunctionForm? Form, string Path, string HostPath) : Executable(Form);
