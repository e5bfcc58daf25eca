using Judge.Sdk;

namespace Judge.Tests.TaskApi;

public sealed class SeededRandomTests
{
    [Fact]
    public void The_bits_are_those_of_SplitMix64()
    {
        var random = new SeededRandom(0);

        ((ulong)random.NextLong(long.MinValue, long.MaxValue)).ShouldBe(0xE220A8397B1DCDAF);
        ((ulong)random.NextLong(long.MinValue, long.MaxValue)).ShouldBe(0x6E789E6AA1B965F4UL);
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(int.MaxValue - 2, int.MaxValue)]
    [InlineData(int.MinValue, int.MinValue + 2)]
    public void Both_ends_of_a_range_are_drawn_and_nothing_beyond(int min, int max)
    {
        var random = new SeededRandom(1);

        Enumerable.Range(0, 100).Select(_ => random.Next(min, max)).Distinct().Order().ShouldBe([min, min + 1, max]);
    }

    [Fact]
    public void Shuffling_reaches_every_order()
    {
        var (random, orders) = (new SeededRandom(2), new HashSet<string>());
        for (var i = 0; i < 100; i++)
        {
            char[] items = ['a', 'b', 'c'];
            random.Shuffle(items);
            orders.Add(new(items));
        }

        orders.Order().ShouldBe(["abc", "acb", "bac", "bca", "cab", "cba"]);
    }
}
