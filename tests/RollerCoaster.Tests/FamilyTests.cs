using RollerCoaster.Generation.Families;

namespace RollerCoaster.Tests;

public class FamilyTests
{
    private static readonly int[] Sizes = [2, 3, 4, 8, 17, 300];

    [Theory]
    [InlineData("free", "slack=0", 0)]
    [InlineData("free", "slack=2 reach=3 min=5 max=20", 0)]
    [InlineData("detours", "loops=1", 0)]
    [InlineData("detours", "loops=1 slack=5 max=400", 0)]
    [InlineData("detours", "loops=1 ties=split", 0)]
    [InlineData("detours", "loops=1 jitter=3", 0)]
    [InlineData("detours", "loops=1 runs=2", 0)]
    [InlineData("defect", "kind=level at=end ties=split", 1)]
    [InlineData("detours", "loops=1 slack=5 min=7 max=400 facing=down", 0)]
    [InlineData("defect", "kind=loop at=start facing=down", 1)]
    [InlineData("hops", "down=50 max=100", 0)]
    [InlineData("stairs", "step=3 rise=3", 0)]
    [InlineData("stairs", "rise=-7", 0)]
    [InlineData("costly", "answer=999_999_999", 999_999_999)]
    public void A_family_has_the_answer_that_it_claims(string family, string parameters, long answer) =>
        Samples(family, parameters).Select(Solution.Reference.Solve).Distinct().ShouldBe([answer]);

    [Fact]
    public void A_costly_ride_spreads_a_large_answer_over_many_tracks() =>
        Solution.Reference.Solve(Inputs.Generate("costly", "n=8 tracks=7 answer=4_294_967_296")).ShouldBe(1L << 32);

    [Theory]
    [InlineData("surplus", 1)]
    [InlineData("level", 0)]
    [InlineData("loop", 0)]
    [InlineData("pair", 0)]
    public void A_defect_costs_1_wherever_it_is(string kind, long surplus)
    {
        string[] places = ["start", "middle", "end"];
        foreach (var sections in places.SelectMany(at => Samples("defect", $"kind={kind} at={at} max=301")))
        {
            Solution.Reference.Solve(sections).ShouldBe(1);
            Surplus.Of(sections).ShouldBe(surplus);
        }
    }

    [Theory]
    [InlineData("level", 2, 1)]
    [InlineData("level", 18, 1)]
    [InlineData("pair", 2, 2)]
    [InlineData("pair", 9, 2)]
    public void Copies_of_a_defect_cost_1_together(string kind, int copies, int size)
    {
        foreach (var at in new[] { "start", "middle", "end" })
        {
            var sections = Inputs.Generate("defect", $"n=20 kind={kind} at={at} copies={copies}");

            sections.Length.ShouldBe(20);
            sections.CountBy(section => section).Count(section => section.Value == copies).ShouldBe(size);
            Solution.Reference.Solve(sections).ShouldBe(1);
        }
    }

    [Theory]
    [InlineData("start", 0, 2)]
    [InlineData("end", 99, 999_999_999)]
    public void A_defect_lies_at_the_same_end_of_the_speeds_and_of_the_list(string at, int index, int speed) =>
        Inputs.Generate("defect", $"n=100 kind=level at={at} order=built")[index].ShouldBe(new Section(speed, speed));

    [Theory]
    [InlineData("interleaved")]
    [InlineData("nested")]
    [InlineData("apart")]
    public void Loops_cost_only_their_joining(string layout)
    {
        // Every gap of so narrow a range is 1 wide, so each loop costs 1.
        var sections = Inputs.Generate("loops", $"n=100 max=101 loops=30 layout={layout}");

        Surplus.Of(sections).ShouldBe(0);
        Solution.Reference.Solve(sections).ShouldBe(30);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void Detours_need_no_track_but_defeat_a_greedy_choice(int slack)
    {
        var sections = Inputs.Generate("detours", $"n=300 loops=100 slack={slack}");

        Solution.Reference.Solve(sections).ShouldBe(0);
        new Solution("wrong/zero-by-greedy.cs").Solve(sections).ShouldBePositive();
    }

    [Theory]
    [InlineData(3, 0)]
    [InlineData(30, 0)]
    [InlineData(30, 1)]
    public void Hinged_loops_need_no_track_only_because_of_the_ends_of_the_range(int n, int slack)
    {
        var sections = Inputs.Generate("hinged", $"n={n} slack={slack} order=built");
        var rideStart = n / 3;

        Solution.Reference.Solve(sections).ShouldBe(0);

        // Start the ride at speed 1, and move the lower loop to speed 2.
        sections[rideStart] = sections[rideStart] with { Limit = 1 };
        sections[0] = sections[0] with { Limit = 2 };
        sections[rideStart - 1] = sections[rideStart - 1] with { Exit = 2 };
        Solution.Reference.Solve(sections).ShouldBe(1);
    }

    [Fact]
    public void A_funnel_without_a_step_brakes_over_the_whole_range_between_all_sections() =>
        Solution.Reference.Solve(Inputs.Generate("funnel", "n=16 step=0")).ShouldBe(15 * 999_999_999L);

    [Theory]
    [InlineData("distinct")]
    [InlineData("funnel")]
    public void A_family_of_distinct_speeds_can_fill_its_range(string family) =>
        Inputs.Generate(family, "n=50 max=100").SelectMany(section => new[] { section.Limit, section.Exit })
            .Order().ShouldBe(Enumerable.Range(1, 100));

    [Fact]
    public void Split_ties_make_every_speed_of_a_ride_different() =>
        new SpeedRanks(Inputs.Generate("loops", "n=100 loops=9 ties=split")).Count.ShouldBe(200);

    [Fact]
    public void Jitter_leaves_gaps_that_differ_by_little()
    {
        var ranks = new SpeedRanks(Inputs.Generate("distinct", "n=50 jitter=1"));

        Enumerable.Range(1, 99).Select(rank => ranks[rank] - ranks[rank - 1]).Distinct().Order()
            .ShouldBe([9_999_999, 10_000_000, 10_000_001]);
    }

    [Fact]
    public void Runs_are_consecutive_speeds_that_reach_both_ends_of_the_range()
    {
        var ranks = new SpeedRanks(Inputs.Generate("distinct", "n=50 runs=4 min=7"));

        (ranks[0], ranks[99]).ShouldBe((7, Bounds.MaxSpeed));
        Enumerable.Range(1, 99).Where(rank => ranks[rank] - ranks[rank - 1] > 1).ShouldBe([25, 50, 75]);
    }

    [Fact]
    public void A_ruler_has_its_widest_gaps_at_the_powers_of_two() =>
        Inputs.Generate("ruler", "n=8 max=16 order=built").Select(section => section.Exit)
            .ShouldBe([2, 4, 5, 8, 9, 11, 12, 16]);

    [Theory]
    [InlineData(0, "up")]
    [InlineData(0, "down")]
    [InlineData(1, "up")]
    [InlineData(1, "down")]
    public void A_bracket_costs_only_its_final_meeting(int answer, string facing)
    {
        foreach (var n in Enumerable.Range(6, 100))
        {
            var sections = Inputs.Generate("bracket", $"n={n} answer={answer} facing={facing}", seed: n);

            sections.Length.ShouldBe(n);
            Surplus.Of(sections).ShouldBe(0);
            Solution.Reference.Solve(sections).ShouldBe(answer);
        }
    }

    [Theory]
    [InlineData("zero-by-neighbours.cs", 6)]
    [InlineData("sixteen-rounds-of-joining.cs", 196_608)]
    public void A_bracket_hides_its_cost_from_too_few_rounds_of_merging(string solution, int n) =>
        new Solution($"wrong/{solution}").Solve(Inputs.Generate("bracket", $"n={n} answer=1")).ShouldBe(0);

    [Theory]
    [InlineData("n=2 islands=1", 1000)]
    [InlineData("n=41 islands=2", (2 * 1000) + (2 * 4))]
    [InlineData("n=41 islands=5 loop=8", 5 * 1000)]
    [InlineData("n=8 islands=1 surplus=2 max=3004", 1000 + (2 * 500))]
    public void Islands_pay_for_every_wide_gap_but_the_widest(string parameters, long answer)
    {
        var sections = Inputs.Generate("islands", $"{parameters} width=1000 widest=1500");

        Solution.Reference.Solve(sections).ShouldBe(answer);
    }

    // 75, 4683 and 545,835 are the numbers of weak orders of 4, 6 and 8 things.
    [Theory]
    [InlineData(2, 32, 7, 75)]
    [InlineData(3, 568, 251, 4683)]
    [InlineData(4, 14_432, 9517, 545_835)]
    public void The_orders_in_all_their_listings_are_all_weak_orders(int size, int free, int costly, int weakOrders)
    {
        var (none, some) = (Orders.All(size, Cost.None).ToList(), Orders.All(size, Cost.Some).ToList());

        (none.Count, some.Count).ShouldBe((free, costly));
        none.Concat(some).Sum(Listings).ShouldBe(weakOrders);

        static int Listings(Section[] order) => order.CountBy(section => section)
            .Aggregate(Factorial(order.Length), (listings, equal) => listings / Factorial(equal.Value));

        static int Factorial(int n) => n == 0 ? 1 : n * Factorial(n - 1);
    }

    [Theory]
    [InlineData("none", 568, false, false)]
    [InlineData("joins", 50, false, true)]
    [InlineData("surplus", 152, true, false)]
    [InlineData("both", 49, true, true)]
    public void Orders_pay_for_what_their_cost_says(string cost, int count, bool surplus, bool joins)
    {
        var sections = Inputs.Generate("orders", $"n={3 * count} size=3 cost={cost} order=built");
        var bands = sections.Chunk(3).ToList();

        bands.Select(band => (Surplus.Of(band) > 0, Solution.Reference.Solve(band) > Surplus.Of(band)))
            .Distinct().ShouldBe([(surplus, joins)]);
        Solution.Reference.Solve(sections).ShouldBe(bands.Sum(Solution.Reference.Solve));
    }

    [Fact]
    public void Skipped_orders_are_left_out() =>
        Inputs.Generate("orders", "n=2 size=2 cost=joins skip=1 max=4 order=built").ShouldBe([new(1, 4), new(3, 2)]);

    [Fact]
    public void Repeated_sections_are_of_so_many_kinds() =>
        Inputs.Generate("repeated", "n=100 kinds=3").Distinct().Count().ShouldBe(3);

    [Fact]
    public void Hops_stay_within_their_distances() =>
        Inputs.Generate("hops", "n=200 down=1 up=2").Select(section => section.Exit - section.Limit)
            .Distinct().Order().ShouldBe([-1, 0, 1, 2]);

    private static IEnumerable<Section[]> Samples(string family, string parameters) =>
        from n in Sizes
        from seed in Enumerable.Range(1, 20)
        select Inputs.Generate(family, $"n={n} {parameters}", seed);
}
