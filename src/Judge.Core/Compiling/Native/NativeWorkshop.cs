using System.Text.RegularExpressions;
using Judge.Compiler.Protocol;
using Judge.Core.Tasks;

namespace Judge.Core.Compiling.Native;

/// <summary>
/// Compiles one C or C++ source in a folder: as each form of the function in turn, and then as a program.
/// </summary>
internal sealed partial class NativeWorkshop(Gcc gcc, string folder, Source source, IReadOnlyList<FunctionForm> forms)
{
    public const string Product = "product";
    public const string SupportObject = "judge-support.o";

    private readonly string extension = source.Language == Language.C ? ".c" : ".cpp";

    private string SolutionFile => "solution" + extension;

    private string AdapterFile => "judge-adapter" + extension;

    /// <summary>Leaves <see cref="Product"/> in the folder, and returns its form's index; or returns errors.</summary>
    public async Task<(int Form, List<CompileError> Errors)> CompileAsync(CancellationToken cancellation)
    {
        File.WriteAllText(Path.Combine(folder, SolutionFile), source.Text + "\n");
        var code = CommentOrText().Replace(source.Text, match => new string('\n', match.Value.Count('\n')));
        var calls = Call().Matches(code);
        var names = calls.Select(call => call.Groups[1].Value).ToHashSet();
        foreach (var (index, form) in forms.Index().Where(item => names.Contains(item.Item.Signature.Function.Name)))
        {
            File.WriteAllText(Path.Combine(folder, AdapterFile), Adapter.Write(form, SolutionFile, source.Language));
            if (await LinkAsync([AdapterFile, "-Wl,--wrap=main"], cancellation) is not { } trouble)
            {
                return (index, []);
            }

            if (GccErrors.InSolution(trouble, SolutionFile, AdapterFile) is [_, ..] own)
            {
                return (index, own);
            }

            // The call fits, and something else is missing.
            if (!trouble.Contains("error: ", StringComparison.Ordinal)
                || trouble.Contains("ld returned", StringComparison.Ordinal))
            {
                var missing = GccErrors.Unplaced(trouble);
                var name = form.Signature.Function.Name;
                if (!missing.Exists(error => error.Message.Contains(name, StringComparison.Ordinal)))
                {
                    return (index, missing);
                }
            }
        }

        var output = await LinkAsync([SolutionFile], cancellation);
        var likeliest = calls.FirstOrDefault(
            call => forms.Any(form => Spelling.IsClose(call.Groups[1].Value, form.Signature.Function.Name)));
        return (CompileReply.WholeProgram, output switch
        {
            // A main that reads nothing, beside what looks like the function, is the contestant's own trial of it.
            null when likeliest is null || InputWord().IsMatch(code) => [],
            not null when GccErrors.InSolution(output, SolutionFile, AdapterFile) is [_, ..] own => own,
            not null when !output.Contains("reference to `main'", StringComparison.Ordinal) =>
                GccErrors.Unplaced(output),
            _ => [DescribeMissingFunction(code, likeliest)],
        });
    }

    [GeneratedRegex("""//.*|/\*(?s:.*?)\*/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'""")]
    private static partial Regex CommentOrText();

    [GeneratedRegex(@"\b([A-Za-z_]\w*)\s*\(")]
    private static partial Regex Call();

    [GeneratedRegex(@"\b(cin|stdin|scanf|getchar|getchar_unlocked|gets|read|mmap)\b")]
    private static partial Regex InputWord();

    [GeneratedRegex(@"^\s*#\s*define\s+int\s", RegexOptions.Multiline)]
    private static partial Regex IntMacro();

    private Task<string?> LinkAsync(string[] arguments, CancellationToken cancellation) =>
        gcc.RunAsync(folder, [.. gcc.Flags, "-I.", .. arguments, SupportObject, "-lm", "-o", Product], cancellation);

    private CompileError DescribeMissingFunction(string code, Match? likeliest)
    {
        if (forms is not [{ Signature: var wanted }, ..])
        {
            return CompileError.Of("no `main`.");
        }

        if (likeliest is null)
        {
            return CompileError.Of($"no `{wanted.Text}`, and no `main`.");
        }

        var (name, line) = (likeliest.Groups[1].Value, code.AsSpan(0, likeliest.Index).Count('\n') + 1);
        var advice = name != wanted.Function.Name
            ? $"`{name}`: rename it."
            : IntMacro().IsMatch(code) && !code.Contains("undef int", StringComparison.Ordinal)
                ? "that name, but `#define int` changes its types. Put `#undef int` before the function."
            : $"`{source.Text.Split('\n')[line - 1].Split('{')[0].Trim()}`: make it match, "
                + "outside any class or namespace.";
        return CompileError.Of($"no `{wanted.Text}`. Line {line} has {advice}") with { Line = line };
    }
}
