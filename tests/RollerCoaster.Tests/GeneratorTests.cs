using Judge.Sdk;

namespace RollerCoaster.Tests;

public class GeneratorTests
{
    [Fact]
    public void The_seed_decides_the_input()
    {
        const string parameters = "n=50 loops=9 nudges=5";

        Inputs.Generate("loops", parameters, seed: 1).ShouldBe(Inputs.Generate("loops", parameters, seed: 1));
        Inputs.Generate("loops", parameters, seed: 1).ShouldNotBe(Inputs.Generate("loops", parameters, seed: 2));
    }

    [Fact]
    public void Speeds_cover_the_range_and_stay_in_it_when_nudged() =>
        Inputs.Generate("random", "n=100 min=7 max=9 nudges=200 by=5")
            .SelectMany(section => new[] { section.Limit, section.Exit }).Distinct().Order().ShouldBe([7, 8, 9]);

    [Fact]
    public void A_nudge_moves_one_speed() =>
        Inputs.Generate("stairs", "n=9 step=0 rise=0 min=5 nudges=1 by=1000")
            .Count(section => section.Limit != section.Exit).ShouldBe(1);

    [Fact]
    public void Bands_add_up_their_answers_and_a_scale_multiplies_them()
    {
        var sections = Inputs.Generate("defect", "n=103 kind=loop at=end bands=20 max=1000 scale=7");

        sections.Length.ShouldBe(103);
        Solution.Reference.Solve(sections).ShouldBe(20 * 7);
    }

    [Fact]
    public void Facing_down_turns_the_speeds_over_and_swaps_limits_and_exits() =>
        Inputs.Generate("stairs", "n=2 rise=3 min=11 max=20 facing=down order=built")
            .ShouldBe([new(17, 20), new(16, 19)]);

    [Fact]
    public void The_order_changes_only_the_order()
    {
        var built = Inputs.Generate("random", "n=50 max=9 order=built");
        var sorted = built.OrderBy(section => (section.Limit, section.Exit)).ToList();

        Inputs.Generate("random", "n=50 max=9 order=ascending").ShouldBe(sorted);
        Inputs.Generate("random", "n=50 max=9 order=descending").ShouldBe(Enumerable.Reverse(sorted));
        Inputs.Generate("random", "n=50 max=9").ShouldBe(built, ignoreOrder: true);
        Inputs.Generate("random", "n=50 max=9").ShouldNotBe(built);
    }

    [Theory]
    [InlineData("spiral", "n=5", "there is no family `spiral`. The families are bracket, costly, defect,")]
    [InlineData("random", "n=1", "`n` must be between 2 and 200000, but is 1.")]
    [InlineData("random", "n=5 min=9 max=8", "`max` must be between 9 and 1000000000, but is 8.")]
    [InlineData("random", "n=5 order=up", "`order` must be one of shuffled, built, ascending, descending, but is")]
    [InlineData("random", "n=5 bands=3", "`bands` must be between 1 and 2, but is 3.")]
    [InlineData("random", "n=5 max=400_000_000 scale=3", "`scale` must be between 1 and 2, but is 3.")]
    [InlineData("distinct", "n=5 runs=11", "`runs` must be between 2 and 10, but is 11.")]
    [InlineData("defect", "n=9 kind=pair at=end copies=4", "`copies` must be between 1 and 3, but is 4.")]
    [InlineData("loops", "n=5 loops=5", "`loops` must be between 1 and 4, but is 5.")]
    [InlineData("distinct", "n=5 max=7", "`min` and `max` must leave room for 3 more speeds.")]
    [InlineData("stairs", "n=200_000 step=1_000_000_000 rise=0", "`min` and `max` must leave room for")]
    [InlineData("costly", "n=5 max=10 tracks=2 answer=19", "`answer` must be between 2 and 18, but is 19.")]
    [InlineData("bracket", "n=5 answer=0", "`n` must be between 6 and 200000, but is 5.")]
    [InlineData("islands", "n=5 islands=1 width=9 widest=8", "`widest` must be between 9 and 1000000000, but is 8.")]
    [InlineData("islands", "n=5 islands=1 width=9 widest=9 max=21", "`min` and `max` must leave room for 1 more")]
    [InlineData("orders", "n=5 size=2 cost=none", "`n` must be a multiple of `size`, which is 2, but is 5.")]
    [InlineData("orders", "n=8 size=2 cost=none skip=29", "`n` must be between 2 and 6, but is 8.")]
    public void A_bad_request_is_told_what_is_valid(string family, string parameters, string message) =>
        Should.Throw<PlanException>(() => Inputs.Generate(family, parameters)).Message.ShouldStartWith(message);
}
