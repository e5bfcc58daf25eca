using Judge.Compiler.Protocol;
using Judge.Core.Records;

namespace Judge.Core.Compiling;

internal sealed record CompileFailure(string Output, IReadOnlyList<CompilerMessage> Messages) : Build
{
    public static CompileFailure Of(Source source, IReadOnlyList<CompileError> errors) => new(
        string.Join('\n', errors.Select(error => Describe(source.Name, error))),
        [
            .. errors.Where(error => error.Line > 0)
                .Select(error => new CompilerMessage(error.Line, Math.Max(error.Column, 1), error.Code, error.Message)),
        ]);

    /// <summary>
    /// A compiler's error is in the form that editors link to. The judge's own says its line in words.
    /// </summary>
    public static string Describe(string file, CompileError error) => error switch
    {
        { Column: 0 } => $"{file}: {error.Message}",
        { Code: "" } => $"{file}({error.Line},{error.Column}): error: {error.Message}",
        _ => $"{file}({error.Line},{error.Column}): error {error.Code}: {error.Message}",
    };
}
