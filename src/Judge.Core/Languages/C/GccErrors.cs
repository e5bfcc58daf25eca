using System.Globalization;
using System.Text.RegularExpressions;
using Judge.Core.Languages.Shared;

namespace Judge.Core.Languages.C;

/// <summary>Reads gcc's messages.</summary>
internal static partial class GccErrors
{
    /// <summary>Returns the errors that are the solution's own, whichever way it is called.</summary>
    public static List<CompileError> InSolution(string output, string adapterFile)
    {
        if (output.Contains("CPU time limit exceeded", StringComparison.Ordinal))
        {
            return [CompileError.Of($"the compiler did not finish within {WorkFolder.CpuSeconds} s.")];
        }

        var errors = new List<CompileError>();

        // An error inside a library's template is put at the solution's line that last led there.
        var place = CompileError.Of("");
        foreach (var match in Message().Matches(output).Cast<Match>())
        {
            var file = match.Groups["file"].Value;
            if (file.StartsWith(GccCompilation.SourceFolder, StringComparison.Ordinal))
            {
                var next = new CompileError(
                    Path.GetRelativePath(GccCompilation.SourceFolder, file),
                    Number(match.Groups["line"]),
                    Number(match.Groups["column"]),
                    "",
                    "");

                // A template's later errors name only the earlier line by which their header came in.
                var isEarlier = match.Groups["from"].Success && next.File == place.File && next.Line < place.Line;
                place = isEarlier ? place : next;
            }

            if (match.Groups["error"].Success && file != adapterFile)
            {
                errors.Add(place with { Message = CompileError.Shorten(match.Groups["error"].Value) });
            }
        }

        return errors;
    }

    /// <summary>For what has no line: the linker's errors, and the compiler's own end.</summary>
    public static List<CompileError> Unplaced(string output)
    {
        var undefined = Undefined().Matches(output).Select(match => match.Value).Distinct().Take(10);
        return [.. undefined.DefaultIfEmpty(CompileError.Shorten(output)).Select(CompileError.Of)];
    }

    /// <summary>Whether errors are of the kinds that a newer standard's names, keywords and removals cause.</summary>
    public static bool SuggestOlderStandard(string errors) => Clash().IsMatch(errors);

    private static int Number(Group digits) =>
        int.TryParse(digits.Value, CultureInfo.InvariantCulture, out var number) ? number : 1;

    [GeneratedRegex(
        @"^(?<from>In file included from | +from )?(?<file>[^\s:][^\n:]*):(?<line>\d+)(?::(?<column>\d+))?[:,]"
            + "(?: (?:fatal )?error: (?<error>.*))?",
        RegexOptions.Multiline)]
    private static partial Regex Message();

    [GeneratedRegex(
        @"is ambiguous|redeclared as different kind|conflicts with a previous|does not allow dynamic exception"
        + @"|'(concept|requires|char8_t|consteval|constinit|co_\w+)'|operator>>.*char\s*\*|forbidden in C\+\+17")]
    private static partial Regex Clash();

    [GeneratedRegex("undefined reference to .*")]
    private static partial Regex Undefined();
}
