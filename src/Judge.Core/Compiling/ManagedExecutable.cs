using Judge.Core.Tasks;
using Judge.Runner.Protocol;

namespace Judge.Core.Compiling;

internal sealed record ManagedExecutable(FunctionForm? Form, ManagedImage Image) : Executable(Form);
