using System.Text.RegularExpressions;
using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Judging;

/// <summary>Knows a beginner's common slips by their traces, and gives the remedy. No verdict rests on it.</summary>
internal static partial class Slips
{
    /// <summary>For a wrong output that ends in the right answer, or in that and a closing remark.</summary>
    public static string? OfOutput(string output, string expected)
    {
        if (expected.Length > output.Length)
        {
            return null;
        }

        var (printed, wanted) = (WordsOf(output), WordsOf(expected));
        var start = wanted.Length == 0 ? -1 : printed.AsSpan().LastIndexOf(wanted);
        return start >= 0
            && !printed.Skip(start + wanted.Length).Any(word => word.Any(char.IsAsciiDigit))
            && printed.Count(IsText) > wanted.Count(IsText)
                ? "the right answer is there, amid other text. Print the answer alone, with no prompt or label."
                : null;

        static bool IsText(string word) => word.Any(char.IsLetter);
    }

    /// <summary>Adds a remedy where a solution names a file, and fails from its first test on.</summary>
    /// <remarks>Beside a function, the code that opens it is seldom run, unless that is what crashed.</remarks>
    public static SolutionResult AddToResult(Solution solution, SolutionResult result, bool isFunction) =>
        result.Verdict is not (Verdict.AC or Verdict.JE) && (!isFunction || result.Verdict == Verdict.RE)
        && result.Subtasks.All(subtask => subtask.Tests is not [{ Verdict: Verdict.AC }, ..])
        && solution.Files.Select(file => FindOpening(solution, file)).OfType<string>().FirstOrDefault() is { } hint
            ? result with
            {
                Subtasks =
                [
                    .. result.Subtasks.Select(subtask => subtask with
                    {
                        Tests =
                        [
                            .. subtask.Tests.Select(
                                test => test.Verdict == Verdict.SKIP || test.Verdict == Verdict.AC
                                    ? test
                                    : test with { Hint = test.Hint ?? hint }),
                        ],
                    }),
                ],
            }
            : result;

    private static string? FindOpening(Solution solution, SourceFile file)
    {
        // What stands under a condition may well be meant for the student's own machine alone.
        var conditions = 0;
        foreach (var (index, line) in file.Text.Split('\n').Index())
        {
            var code = line.Split(solution.Language.LineComment)[0].Trim();
            conditions += code.StartsWith("#if", StringComparison.Ordinal) ? 1
                : code.StartsWith("#endif", StringComparison.Ordinal) ? -1
                : 0;
            if (conditions == 0 && FileName().Match(code) is { Success: true } name
                && !file.Text.Contains("ONLINE_JUDGE", StringComparison.Ordinal))
            {
                return $"{(solution.Files.Count > 1 ? file.Path + ", " : "")}line {index + 1} names {name.Groups[1]}, "
                    + "but there are no files here. Read the standard input, and print the answer.";
            }
        }

        return null;
    }

    private static string[] WordsOf(string text) => [.. Word().Matches(text).Select(match => match.Value)];

    [GeneratedRegex(@"-?[0-9]+(?:\.[0-9]+)?|\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=[""'/\\])([\w-]{1,40}\.(?:txt|in|inp|out))[""']", RegexOptions.IgnoreCase)]
    private static partial Regex FileName();
}
