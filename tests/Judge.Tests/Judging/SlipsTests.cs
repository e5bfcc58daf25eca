using Judge.Core.Judging;
using Judge.Tests.EndToEnd;
using static Judge.Tests.Reports.SampleRuns;

namespace Judge.Tests.Judging;

public sealed class SlipsTests
{
    [Theory]
    [InlineData("Enter n: Enter s[0]: 3\n", "3", true)]
    [InlineData("Výsledek=3 m.\nPress any key", "3\n", true)]
    [InlineData("Answer: YES", "YES", true)]
    [InlineData("Enter 3 numbers: 5", "3", false)]
    [InlineData("Answer: -3", "3", false)]
    [InlineData("Answer: 1.3", "3", false)]
    [InlineData("1 2 3", "3", false)]
    [InlineData("text", "", false)]
    public void Text_around_the_answer_is_blamed_only_if_that_answer_is_right(
        string output, string expected, bool isSlip) =>
        (Slips.OfOutput(output, expected) is not null).ShouldBe(isSlip);

    [Theory]
    [InlineData("\nfreopen(\"input.txt\", \"r\", stdin);", false, "line 2 names input.txt, but there are no files")]
    [InlineData("open(\"C:\\\\me\\\\rail.in\")", false, "line 1 names rail.in,")]
    [InlineData("freopen(\"input.txt\", \"r\", stdin);", true, null)]
    [InlineData("// freopen(\"input.txt\", \"r\", stdin);", false, null)]
    [InlineData("#ifdef LOCAL\nfreopen(\"input.txt\", \"r\", stdin);\n#endif", false, null)]
    public void A_file_is_blamed_only_if_it_may_be_opened_and_no_test_passes(
        string source, bool passesOne, string? hint)
    {
        var solution = Core.Languages.Solution.OfOneFile("a.c", Catalog.Languages.Choose("c"), source);

        var failed = Solution("a.c", WrongOnSmall, WrongOnLarge);
        var subtasks = failed.Subtasks.Select(each => passesOne ? each : each with { Tests = [each.Tests[1]] });
        failed = failed with { Subtasks = [.. subtasks] };

        var result = Slips.AddToResult(solution, failed, isFunction: false);

        (result.Subtasks[1].Tests[^1].Hint?[..(hint?.Length ?? 1)]).ShouldBe(hint);
        Slips.AddToResult(solution, failed, isFunction: true).ShouldBeSameAs(failed);
    }
}
