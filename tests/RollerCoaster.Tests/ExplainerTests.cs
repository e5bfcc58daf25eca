using System.Globalization;
using Judge.Sdk;
using RollerCoaster.Rides;

namespace RollerCoaster.Tests;

public class ExplainerTests
{
    private static readonly Section[] WithOneBestOrder = [new(6, 20), new(1, 9)];

    [Fact]
    public void The_ride_is_valid_and_as_short_as_the_minimum() => Inputs.ForAll(40, 3000, ShouldBeOptimal);

    [Theory]
    [InlineData("funnel", "n=200_000")]
    [InlineData("loops", "n=200_000 loops=50_000")]
    public void A_ride_is_built_at_full_size(string family, string parameters) =>
        ShouldBeOptimal(Inputs.Generate(family, parameters));

    [Fact]
    public void The_rows_give_the_order_the_tracks_and_the_speeds() =>
        Explain(WithOneBestOrder).Rows.Select(row => string.Join(' ', row)).ShouldBe(["1 0 1 1 9", "0 3 6 6 20"]);

    [Fact]
    public void The_picture_follows_the_speed_without_a_break()
    {
        var strokes = Explain(WithOneBestOrder).Picture.ShouldNotBeNull().Strokes.ToList();

        strokes.Where(stroke => stroke.Kind != "entry limit").ShouldBe(
        [
            new Stroke("section", 0, 1, 2, 9, "#1"),
            new Stroke("braking track", 2, 9, 3, 6, "3 m"),
            new Stroke("section", 3, 6, 5, 20, "#0"),
        ]);
        strokes.Where(stroke => stroke.Kind == "entry limit").Select(stroke => stroke.Y1).ShouldBe([1, 6]);
    }

    private static void ShouldBeOptimal(Section[] sections) =>
        long.Parse(Explain(sections).Answer, CultureInfo.InvariantCulture).ShouldBe(Solution.Reference.Solve(sections));

    private static Explanation Explain(Section[] sections) =>
        new Explainer().Explain(new InputReader(InputFormat.Write(sections)));
}
