using System.Text.RegularExpressions;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Tasks.Kattis;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Authoring.Exporting;

/// <summary>A task's program in the form in which a Kattis package can have it.</summary>
/// <param name="Files">Its files, with an adapter if it keeps to testlib's convention.</param>
/// <param name="GivesScores">Whether it writes a score.txt.</param>
/// <param name="GivesShares">Whether that holds a share of the test's points.</param>
internal sealed partial record KattisProgram(IReadOnlyList<SourceFile> Files, bool GivesScores, bool GivesShares)
{
    public static string Part(string name) => Resource.Read("export/" + name);

    /// <param name="spec">The program.</param>
    /// <param name="role">CHECKER, INTERACTOR or VALIDATOR, as the adapters call them.</param>
    public static KattisProgram Of(ProgramSpec spec, string role)
    {
        var (source, language) = (spec.Source, spec.Source.Language);
        var text = string.Concat(source.Files.Where(file => file.Name != "testlib.h").Select(file => file.Text));
        if (spec.Convention == Convention.Kattis)
        {
            return text.Contains("score_multiplier", StringComparison.Ordinal)
                ? throw Refusal("the legacy format, which verifyproblem needs, has no score_multiplier.txt.")
                : new(source.Files, text.Contains("score.txt", StringComparison.Ordinal), GivesShares: false);
        }

        // If this misses a score, the adapter fails on it, so that it is never lost in silence.
        var givesShares = role != "VALIDATOR" && PartialWords().IsMatch(text);
        var outOf = givesShares ? spec.OutOf : 0;
        IReadOnlyList<SourceFile> files = source.Files switch
        {
            var own when KattisLanguages.IsCOrCpp(language) =>
                [.. own, Adapter("testlib_adapter" + language.Extensions[0], "testlib_adapter.c")],
            [var only] when KattisLanguages.IsPython(language) =>
                [only with { Name = "original.py" }, Adapter("main.py", "testlib_adapter.py")],
            _ => throw Refusal(
                "a program of testlib's convention can be exported in C, in C++, or as one file of Python. Give it "
                + "`convention: kattis`."),
        };
        return new(files, givesShares, givesShares);

        BadInputException Refusal(string cause) => new($"{source.Name} cannot be exported: {cause}");

        SourceFile Adapter(string name, string part) => new(
            name, name, OutOfSetting().Replace(RoleSetting().Replace(Part(part), role, 1), _ => $"{outOf}", 1));
    }

    [GeneratedRegex(@"quitp|_pc\b|points|partially")]
    private static partial Regex PartialWords();

    [GeneratedRegex("""(?<=(?:role = |ROLE: str = "))CHECKER""")]
    private static partial Regex RoleSetting();

    [GeneratedRegex(@"(?<=(?:double out_of|OUT_OF: float) = )0")]
    private static partial Regex OutOfSetting();
}
