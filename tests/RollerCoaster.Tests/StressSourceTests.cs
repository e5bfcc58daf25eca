using Judge.Sdk;
using RollerCoaster.Stress;

namespace RollerCoaster.Tests;

public class StressSourceTests
{
    [Theory]
    [InlineData(2, 3000)]
    [InlineData(3, 3000)]
    [InlineData(9, 3000)]
    [InlineData(1000, 100)]
    [InlineData(200_000, 3)]
    public void Every_input_is_valid_and_of_the_size_asked_for(int size, int count) =>
        Draw(size).Take(count).Select(sections => sections.Length).Distinct().ShouldBe([size]);

    [Theory]
    [InlineData(8)]
    [InlineData(500)]
    public void The_inputs_have_answers_of_0_of_1_and_beyond_32_bits(int size)
    {
        var answers = Draw(size).Take(300).Select(Solution.Reference.Solve).ToList();

        answers.Count(answer => answer == 0).ShouldBeInRange(60, 200);
        answers.ShouldContain(1);
        answers.ShouldContain(1L << int.Log2(size) << 29);
    }

    [Fact]
    public void Every_shrunk_input_is_valid_and_strictly_simpler() => Inputs.ForAll(12, 100, sections =>
        Shrink(sections).Select(Measure).Where(measure => measure.CompareTo(Measure(sections)) >= 0).ShouldBeEmpty());

    [Fact]
    public void The_simplest_input_has_nothing_simpler() => Shrink([new(1, 1), new(1, 1)]).ShouldBeEmpty();

    [Fact]
    public void A_large_input_has_few_candidates_and_the_first_is_half_as_large()
    {
        var sizes = Shrink(Inputs.Generate("random", "n=5000")).Select(sections => sections.Length).ToList();

        sizes[0].ShouldBe(2500);
        sizes.Count.ShouldBeLessThan(100);
    }

    [Fact]
    public void A_large_input_that_only_needs_joining_shrinks_to_the_least_such_input()
    {
        var smallest = Minimise(
            Inputs.Generate("defect", "n=2000 kind=loop at=middle"),
            sections => Surplus.Of(sections) == 0 && Solution.Reference.Solve(sections) > 0);

        smallest.ShouldBe([new(1, 3), new(2, 2)], ignoreOrder: true);
    }

    [Fact]
    public void An_overflow_shrinks_to_four_sections_that_barely_overflow()
    {
        var smallest = Minimise(
            Inputs.Generate("funnel", "n=16"),
            sections => Solution.Reference.Solve(sections) > int.MaxValue);

        smallest.Length.ShouldBe(4);
        Solution.Reference.Solve(smallest).ShouldBeInRange(1L << 31, 2_160_000_000);
    }

    private static IEnumerable<Section[]> Draw(int size) => Enumerable.InfiniteSequence(0L, 1L)
        .Select(seed => Inputs.Parse(new StressSource().Generate(size, new SeededRandom(seed))));

    private static IEnumerable<Section[]> Shrink(Section[] sections) =>
        new StressSource().Shrink(new InputReader(InputFormat.Write(sections))).Select(Inputs.Parse);

    private static Section[] Minimise(Section[] sections, Func<Section[], bool> fails) =>
        Shrink(sections).FirstOrDefault(fails) is { } simpler ? Minimise(simpler, fails) : sections;

    private static (int Sections, long Speeds) Measure(Section[] sections) =>
        (sections.Length, sections.Sum(section => (long)section.Limit + section.Exit));
}
