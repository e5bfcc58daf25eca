using System.Globalization;
using System.Text.RegularExpressions;
using Judge.Compiler.Protocol;

namespace Judge.Core.Compiling.Native;

/// <summary>Reads gcc's messages.</summary>
internal static partial class GccErrors
{
    private const int MaxMessageLength = 500;

    /// <summary>Returns the errors that are the solution's own, whichever way it is called.</summary>
    public static List<CompileError> InSolution(string output, string solutionFile, string adapterFile)
    {
        if (output.Contains("CPU time limit exceeded", StringComparison.Ordinal))
        {
            return [CompileError.Of($"the compiler did not finish within {Gcc.CpuSeconds} s.")];
        }

        var errors = new List<CompileError>();

        // An error inside a library's template is put at the solution's line that last led there.
        var place = CompileError.Of("");
        foreach (var match in Message().Matches(output).Cast<Match>())
        {
            var file = Path.GetFileName(match.Groups["file"].Value);
            if (file == solutionFile)
            {
                place = place with { Line = Number(match.Groups["line"]), Column = Number(match.Groups["column"]) };
            }

            if (match.Groups["error"].Success && file != adapterFile)
            {
                errors.Add(place with { Message = Shorten(match.Groups["error"].Value) });
            }
        }

        return errors;
    }

    /// <summary>For what has no line: the linker's errors, and the compiler's own end.</summary>
    public static List<CompileError> Unplaced(string output)
    {
        var undefined = Undefined().Matches(output).Select(match => match.Value).Distinct().Take(10);
        return [.. undefined.DefaultIfEmpty(Shorten(output)).Select(CompileError.Of)];
    }

    private static int Number(Group digits) =>
        int.TryParse(digits.Value, CultureInfo.InvariantCulture, out var number) ? number : 1;

    private static string Shorten(string text) =>
        text.Length > MaxMessageLength ? text[..MaxMessageLength] + "…" : text;

    [GeneratedRegex(
        @"^(?:In file included from | +from )?(?<file>[^\s:]+):(?<line>\d+)(?::(?<column>\d+))?[:,]"
            + "(?: (?:fatal )?error: (?<error>.*))?",
        RegexOptions.Multiline)]
    private static partial Regex Message();

    [GeneratedRegex("undefined reference to .*")]
    private static partial Regex Undefined();
}
