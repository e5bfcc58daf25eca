using Judge.Core.Records;

namespace Judge.Core.Languages;

internal sealed record CompileFailure(string Output, IReadOnlyList<CompilerMessage> Messages) : Build
{
    public static CompileFailure Of(Solution solution, IReadOnlyList<CompileError> errors) => new(
        string.Join('\n', errors.Select(error => error.Describe(solution.Name))),
        [
            .. errors.Where(error => error.Line > 0)
                .Select(error => new CompilerMessage(error.Line, Math.Max(error.Column, 1), error.Code, error.Message)),
        ]);
}
