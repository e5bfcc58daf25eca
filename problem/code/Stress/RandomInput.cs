using Judge.Sdk;
using RollerCoaster.Generation;
using RollerCoaster.Generation.Families;

namespace RollerCoaster.Stress;

/// <summary>Draws a family, its parameters and a range of speeds at random, and makes an input of them.</summary>
internal static class RandomInput
{
    private static readonly Func<int, SeededRandom, (IFamily Family, SpeedRange Range)>[] Shapes =
    [
        (n, random) => (new Uniform(), Range(2, n, random)),
        (n, random) => (new Uniform(), Range(n, n, random)),
        (n, random) => (new Uniform(), Range(2, 2, random)),
        (n, random) => (new Distinct(), Range(2 * n, n, random)),
        (n, random) => (new Repeated(random.Next(1, 4)), Range(2, n, random)),
        (n, random) => (new Hops(Distance(random), Distance(random)), Range(2, n, random)),
        (n, random) => (new Free(0, Bounds.MaxSpeed), Range(2, n, random)),
        (n, random) => (new Free(Distance(random), Distance(random)), Range(2, n, random)),
        (n, random) => (new Detours(Count(n - 1, random), Distance(random)), Range(n + 1, n, random)),
        (n, random) => (new Loops(Count(n - 1, random), Layout.Interleaved), Range(n + 1, n, random)),
        (n, random) => (new Loops(Count(n - 1, random), Any<Layout>(random)), Range(n + 1, n, random)),
        (n, random) => (new Defect(Any<DefectKind>(random), Any<Place>(random)), Range(n + 1, n, random)),
        (n, random) => (n > 2 ? new Hinged(random.Next(0, 1)) : new Uniform(), Range(n + 1, n, random)),
        (n, random) => (new Funnel(random.Next(0, 1)), Range(2 * n, n, random)),
        (n, random) => (new Stairs(random.Next(0, 2), random.Next(-2, 2)), Range((2 * n) + 1, n, random)),
        (n, random) => (new Ruler(), Range(2 * n, n, random)),
        (n, random) => (new Jittered(new Loops(Count(n - 1, random), Layout.Interleaved), 3), Widest),
        PowerOfTwo,
    ];

    private static SpeedRange Widest => new(Bounds.MinSpeed, Bounds.MaxSpeed);

    public static Section[] Draw(int n, SeededRandom random)
    {
        var (family, range) = random.Pick(Shapes)(n, random);
        if (random.OneIn(3))
        {
            family = new Nudged(family, Count(n, random), Math.Max(1, Distance(random)));
        }

        if (random.OneIn(6) && range.Count <= Bounds.MaxSpeed / 2)
        {
            (family, range) = (new Untied(family), new SpeedRange(Bounds.MinSpeed, 2 * range.Count));
        }

        if (random.OneIn(8))
        {
            family = new Scaled(family, Bounds.MaxSpeed / range.Max);
        }

        return new Ordered(family, random.OneIn(3) ? Any<Order>(random) : Order.Shuffled).Make(n, range, random);
    }

    // From 2^31 up, these are the answers that wrap to a negative number or to 0 in 32 bits.
    private static (IFamily, SpeedRange) PowerOfTwo(int n, SeededRandom random)
    {
        var exponent = long.Log2((n - 1L) * (Widest.Count - 1)) - random.Next(0, 1);
        return (new Costly(1L << (int)exponent, n - 1), Widest);
    }

    // Mostly narrow, for ties and neighbours; sometimes the widest, or pushed against the top.
    private static SpeedRange Range(int least, int n, SeededRandom random)
    {
        var count = random.Pick(least + random.Next(0, 3), least + random.Next(0, 3 * n), 100 * n, Bounds.MaxSpeed);
        return random.OneIn(8)
            ? new SpeedRange(Bounds.MaxSpeed - count + 1, Bounds.MaxSpeed)
            : new SpeedRange(Bounds.MinSpeed, count);
    }

    private static int Distance(SeededRandom random) => random.Pick(0, 1, 3, 30, 1 << random.Next(0, 29));

    private static int Count(int most, SeededRandom random) =>
        random.Next(1, random.OneIn(2) ? most : Math.Min(most, 3));

    private static T Any<T>(SeededRandom random)
        where T : struct, Enum => random.Pick(Enum.GetValues<T>());
}
