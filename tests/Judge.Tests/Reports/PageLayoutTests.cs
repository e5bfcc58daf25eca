using Judge.Core.Records;
using Judge.Core.Reports.Html;
using Judge.Sdk;
using static Judge.Tests.Reports.SampleRuns;

namespace Judge.Tests.Reports;

public sealed class PageLayoutTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void An_error_stands_at_its_own_line_and_word(string lineBreak)
    {
        var source = string.Join(lineBreak, "a", "", "x = summ + 1;", "b", "");

        var blocks = SourceBlock.Of(source, [new CompilerMessage(3, 5, "", "")]);

        blocks.Select(block => block.Numbers).ShouldBe(["1\n2", "3", "4"]);
        (blocks[1].Before, blocks[1].Fault, blocks[1].After).ShouldBe(("x = ", "summ", " + 1;"));
    }

    [Fact]
    public void An_error_past_the_end_of_the_source_stands_at_its_end()
    {
        var last = SourceBlock.Of("a\nb\n", [new CompilerMessage(9, 9, "", "")])[^1];

        (last.FirstLine, last.Before, last.Fault).ShouldBe((2, "b", ""));
    }

    [Fact]
    public void A_picture_is_scaled_to_round_levels_with_zero_at_the_bottom()
    {
        var drawing = Drawing.Of(new Picture("x", "y", [new("a", 10, 0, 20, 9e8), new("a", 20, 5e8, 50, 5e8)]))!;

        drawing.Ticks.Select(tick => tick.Label).ShouldBe(["0", "200M", "400M", "600M", "800M", "1000M"]);
        drawing.Kinds.ShouldHaveSingleItem().ShouldBe([new("a", 0, 100, 25, 10), new Stroke("a", 25, 50, 100, 50)]);
    }

    [Fact]
    public void A_picture_of_one_point_is_drawn_and_one_of_no_numbers_is_not()
    {
        Drawing.Of(new Picture("x", "y", [new("a", 0, 0, 0, 0)]))!.Kinds[0][0].ShouldBe(new("a", 50, 100, 50, 100));
        Drawing.Of(new Picture("x", "y", [new("a", 0, double.NaN, 1, 1)])).ShouldBeNull();
    }

    [Fact]
    public void Only_a_test_over_the_limit_is_drawn_past_it()
    {
        var result = Solution("my.cs", Passed with { TimeMs = 2000 }, TooSlow with { TimeMs = 2001 });

        var time = UsageChart.Of(result, new Limits(2000, 1024))[0];

        time.Strips[0].Reach.ShouldBe(100);
        time.Strips[1].Failed.ShouldHaveSingleItem().ShouldBeGreaterThan(100);
        time.PeakTest.ShouldBe("largest");
    }
}
