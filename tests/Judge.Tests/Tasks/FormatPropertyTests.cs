using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using Judge.Core;
using Judge.Core.Authoring.Exporting;
using Judge.Core.Records;
using Judge.Core.Tasks.Checking;
using Judge.Core.Tasks.Kattis;
using Judge.Core.Tasks.Plain;
using Judge.Core.Text;

namespace Judge.Tests.Tasks;

public sealed partial class FormatPropertyTests
{
    private const string Seed = "0000000000aa";
    private static readonly char[] Spaces = [' ', '\f', '\n', '\r', '\t', '\v'];

    [Fact]
    public void Texts_match_exactly_when_their_tokens_do_by_each_flag()
    {
        var text = Gen.String[Gen.Char["aA é\n\v"], 0, 4];
        Gen.Select(text, text, Gen.Bool, Gen.Bool).Sample(
            (answer, output, mindsCase, mindsSpace) =>
            {
                string[] flags = [mindsCase ? "case_sensitive" : "", mindsSpace ? "space_change_sensitive" : ""];

                var difference = ValidatorFlags.Parse([.. flags.Where(flag => flag != "")])
                    .FindDifference(Encoding.UTF8.GetBytes(answer), Encoding.UTF8.GetBytes(output));

                (difference is null).ShouldBe(Plain(answer) == Plain(output));

                string Plain(string each) => (mindsCase ? each : each.Replace('A', 'a')) is var cased && mindsSpace
                    ? cased
                    : string.Join(' ', cased.Split(Spaces, StringSplitOptions.RemoveEmptyEntries));
            },
            seed: Seed, iter: 20_000, threads: 1);
    }

    [Fact]
    public void A_number_is_what_the_grammar_of_the_format_says() => Gen.String[Gen.Char["01+-.eEx,n"], 0, 6].Sample(
        token => (TokenRule.ParseNumber(Encoding.ASCII.GetBytes(token)) is not null).ShouldBe(Float().IsMatch(token)),
        seed: Seed, iter: 20_000, threads: 1);

    [Theory]
    [InlineData("float_absolute_tolerance 0.5", "100", "100.5", true)]
    [InlineData("float_absolute_tolerance 0.5", "100", "100.6", false)]
    [InlineData("float_relative_tolerance 0.01", "-100", "-1.01e2", true)]
    [InlineData("float_relative_tolerance 0.01", "0", "1e-9", false)]
    [InlineData("float_tolerance 1e-2", "0 100", "-0.01 101", true)]
    [InlineData("float_tolerance 1e-2", "1", "nan", false)]
    [InlineData("float_tolerance 1e-2", "1e999", "2e999", false)]
    [InlineData("float_tolerance 1e-2", "Inf", "inf", true)]
    [InlineData("case_sensitive", "1.0", "1.00", false)]
    public void A_tolerance_holds_for_the_numbers_of_the_answer(string flags, string answer, string output, bool due) =>
        (ValidatorFlags.Parse(flags.Split(' '))
            .FindDifference(Encoding.ASCII.GetBytes(answer), Encoding.ASCII.GetBytes(output)) is null).ShouldBe(due);

    [Fact]
    public void Every_input_is_listed_with_its_own_answer_or_with_none()
    {
        var stem = Gen.Select(Gen.OneOfConst("", "t", "in-", "a/", "Big.", "out "), Gen.Int[0, 120], (a, b) => a + b);
        Gen.Select(stem, Gen.OneOfConst(".out", ".ANS", "")).List[0, 12].Sample(
            drawn =>
            {
                var tests = drawn.DistinctBy(test => test.Item1).ToList();
                var due = tests.Select(test => (test.Item1 + ".in", test.Item2 == "" ? null : test.Item1 + test.Item2));

                var pairing =
                    Pairing.Of([.. due.SelectMany(test => new[] { test.Item2, test.Item1 }).OfType<string>()]);

                pairing.Pairs.Select(pair => (pair.Input.Path, pair.Answer?.Path)).ShouldBe(due, ignoreOrder: true);
            },
            seed: Seed, iter: 2000, threads: 1);
    }

    [Fact]
    public void Names_go_by_the_values_of_their_numbers() => Gen.Select(Gen.Long[0, 1L << 40], Gen.Int[0, 3]).List[0, 9]
        .Sample(
            numbers => numbers.OrderNaturally(each => $"t{new string('0', each.Item2)}{each.Item1}.in")
                .Select(each => each.Item1).ShouldBeInOrder(),
            seed: Seed, iter: 500, threads: 1);

    [Fact]
    public void A_glob_matches_what_it_was_made_from_and_nothing_in_another_folder()
    {
        var name = Gen.String[Gen.Char["ab.+(_"], 1, 4];
        Gen.Select(name, name, name, Gen.String[Gen.Char["a{},*/["], 0, 8]).Sample(
            (folder, first, second, junk) =>
            {
                var glob = Glob.Parse($"{folder}/{{{first},{second}}}*")!;

                string[] paths =
                    [$"{folder}/{first}", $"{folder}/{second}x/y", $"{folder}/x/{first}", $"x{folder}/{first}"];
                paths.Select(path => glob.IsMatch(path)).ShouldBe([true, true, false, false]);
                (Glob.Parse(junk) is null || junk.Count('{') == junk.Count('}')).ShouldBeTrue();
            },
            seed: Seed, iter: 200, threads: 1);
    }

    [Fact]
    public void A_score_reads_back_exactly_in_either_convention_and_never_shows_higher() =>
        Gen.Int[1, 9_999_999].Sample(
            number =>
            {
                var share = number / 10_000_000m;
                var text = share.ToString("E9", CultureInfo.InvariantCulture);

                Decision.OfTestlib(7, $"points {share * 100} well", 100)
                    .ShouldBe(Core.Tasks.Checking.Check.OfShare(share, "well"));
                Decision.OfKattis(42, name => name == "score.txt" ? text : null, "")!.Credit!.Value.ShouldBe(share);
                var stored = Points.Round(share * 100);
                Points.Parse(Points.Write(stored)).ShouldBe(share * 100);
                Points.Parse(Points.Show(stored).TrimEnd('…'))!.Value.ShouldBeInRange(stored - 0.01m, stored);
            },
            seed: Seed, iter: 2000, threads: 1);

    [Theory]
    [InlineData(0, "ok 3 numbers", Verdict.AC, "")]
    [InlineData(1, "wrong answer 1st differ", Verdict.WA, "1st differ")]
    [InlineData(2, "wrong output format x", Verdict.WA, "wrong output format x")]
    [InlineData(0, "partially correct (0) no", Verdict.WA, "no")]
    [InlineData(3, "partially correct (3) hm", Verdict.AC, "hm")]
    [InlineData(0, "read 7\npartially correct (0) no", Verdict.WA, "no")]
    [InlineData(75, "partially correct (25) ok", Verdict.AC, "ok")]
    [InlineData(1, "partially correct (100) is no number", Verdict.WA, "partially correct (100) is no number")]
    [InlineData(7, "read 7\npoints 0.5 half", Verdict.AC, "half")]
    [InlineData(3, "FAIL bad answer", null, null)]
    [InlineData(7, "points_info=x", null, null)]
    public void Testlibs_exit_codes_have_their_meanings(int code, string said, object? verdict, string? message)
    {
        var check = Decision.OfTestlib(code, said, 1);

        (check?.Verdict, check?.Message).ShouldBe(((Verdict?)verdict, message));
    }

    [Fact]
    public void Any_settings_of_a_package_are_read_or_refused_with_their_place()
    {
        var value = Gen.OneOfConst(
            "", "x", "-1", "1e40", "5", "inf", "0 5", "[]", "[a, 1]", "{}", "{a: []}", "{value: 1}", "custom", "min",
            "true", "unbounded", "sample", "[[AC]]", "'{'");
        var place = Gen.OneOfConst(
            "problem.yaml#", "problem.yaml#limits:\n  ", "problem.yaml#grading:\n  ", "data/secret/GROUP#",
            "data/GROUP#", "submissions/submissions.yaml#", "submissions/submissions.yaml#accepted:\n  ");
        var key = Gen.OneOfConst(
            "name", "validation", "validator_flags", "limits", "grading", "constants", "languages", "time_limit",
            "memory", "time_multipliers", "objective", "range", "accept_score", "grader_flags", "on_reject",
            "max_score", "output_validator_flags", "output_validator_args", "require_pass", "score", "permitted",
            "secret");
        Gen.Select(Gen.Bool, place, key, value).Sample(
            (isLegacy, where, name, text) =>
            {
                using var task = Formats.Package(
                    $"type: scoring\nproblem_format_version: {(isLegacy ? "legacy" : "2025-09")}\n", "secret/1",
                    "submissions/accepted/a.py", "");
                var parts = where.Replace("GROUP", isLegacy ? "testdata.yaml" : "test_group.yaml").Split('#');
                File.AppendAllText(task[parts[0]], $"{parts[1]}{name}: {text}");

                if (Record.Exception(() => task.Outline()) is { } error)
                {
                    error.ShouldBeOfType<BadInputException>().Message.ShouldStartWith(task.Root);
                }
            },
            seed: Seed, iter: 1500, threads: 1);
    }

    [Fact]
    public void Any_markdown_without_mathematics_gives_latex_whose_braces_and_environments_close() =>
        Gen.OneOfConst(
                "a", " ", "\n", "\n\n", "*", "`", "# ", "- ", "> ", "|", "|-|", "{", "}", "\\", "%", "[", "](x)")
            .Array[0, 14].Sample(
                parts =>
                {
                    var latex = Verbatim().Replace(new Latex(_ => null).Convert(string.Concat(parts)), "");

                    var bare = Escaped().Replace(latex, "");
                    (bare.Count('{'), bare.Count('%')).ShouldBe((bare.Count('}'), 0));
                    latex.Split(@"\begin").Length.ShouldBe(latex.Split(@"\end").Length);
                },
                seed: Seed, iter: 2000, threads: 1);

    [GeneratedRegex(@"\A[+-]?([0-9]*\.[0-9]+|[0-9]+\.|[0-9]+)([Ee][+-]?[0-9]+)?\z")]
    private static partial Regex Float();

    [GeneratedRegex(@"\\begin\{verbatim\}.*?\\end\{verbatim\}", RegexOptions.Singleline)]
    private static partial Regex Verbatim();

    [GeneratedRegex(@"\\[\\{}%]")]
    private static partial Regex Escaped();
}
