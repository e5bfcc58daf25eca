using Judge.Core.Records;

namespace Judge.Core.Languages;

internal sealed record CompileFailure(string Output, IReadOnlyList<CompilerMessage> Messages) : Build
{
    public static CompileFailure Of(Solution solution, IReadOnlyList<CompileError> errors)
    {
        var messages = errors.Where(error => error.Line > 0).Select(error =>
            new CompilerMessage(error.Line, Math.Max(error.Column, 1), error.Code, error.Message)
            {
                File = solution.Files.Count > 1 ? PathOf(error) : null,
            });
        return new(string.Join('\n', errors.Select(error => error.Describe(PathOf(error)))), [.. messages]);

        string PathOf(CompileError error) => solution.Files is [var only]
            ? only.Path
            : solution.Files.FirstOrDefault(file => file.Name == error.File)?.Path ?? solution.Name;
    }
}
