using Judge.Core.Records;

namespace Judge.Core.Languages;

internal sealed record CompileFailure(string Output, IReadOnlyList<CompilerMessage> Messages) : Build
{
    public static CompileFailure Of(Solution solution, IReadOnlyList<CompileError> errors)
    {
        errors = [.. Explain(solution, errors)];
        var messages = errors.Where(error => error.Line > 0).Select(error =>
            new CompilerMessage(error.Line, Math.Max(error.Column, 1), error.Code, error.Message)
            {
                File = solution.Files.Count > 1 ? PathOf(error) : null,
            });
        return new(string.Join('\n', errors.Select(error => error.Describe(PathOf(error)))), [.. messages]);

        string PathOf(CompileError error) => FileOf(solution, error)?.Path ?? solution.Name;
    }

    private static SourceFile? FileOf(Solution solution, CompileError error) =>
        solution.Files is [var only] ? only : solution.Files.FirstOrDefault(file => file.Name == error.File);

    /// <summary>
    /// A line with a typographic character gets that as its error. The compiler's first stays, as it may have another
    /// cause; the others only follow from it.
    /// </summary>
    private static IEnumerable<CompileError> Explain(Solution solution, IReadOnlyList<CompileError> errors) =>
        errors.GroupBy(error => (error.File, error.Line)).SelectMany(line =>
            FileOf(solution, line.First())?.Text.Split('\n').ElementAtOrDefault(line.Key.Line - 1) is { } text
            && Typography.Explain(text, solution.Language) is var (message, column)
                ? [new(line.Key.File, line.Key.Line, column, "", message), line.First()]
                : line.ToList());
}
