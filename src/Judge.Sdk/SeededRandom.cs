namespace Judge.Sdk;

/// <summary>
/// Random numbers that are the same on every machine and in every release, which <see cref="Random"/> does not
/// promise. The algorithm is SplitMix64.
/// </summary>
/// <param name="seed">Equal seeds give equal sequences.</param>
public sealed class SeededRandom(long seed)
{
    private ulong state = unchecked((ulong)seed);

    /// <summary>Returns a number from <paramref name="min"/> to <paramref name="max"/>, both included.</summary>
    public int Next(int min, int max) => (int)NextLong(min, max);

    /// <summary>Returns a number from <paramref name="min"/> to <paramref name="max"/>, both included.</summary>
    public long NextLong(long min, long max)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(min, max);
        var count = unchecked((ulong)(max - min) + 1);
        if (count == 0)
        {
            return (long)NextBits();
        }

        // Draws below 2^64 mod count would make the first values more likely.
        var least = unchecked(0 - count) % count;
        ulong bits;
        do
        {
            bits = NextBits();
        }
        while (bits < least);
        return unchecked(min + (long)(bits % count));
    }

    /// <summary>Returns true once in <paramref name="times"/> calls, on average.</summary>
    public bool OneIn(int times) => Next(1, times) == 1;

    /// <summary>Returns one of the items, each as likely as any other.</summary>
    public T Pick<T>(params IReadOnlyList<T> items) => items[Next(0, items.Count - 1)];

    /// <summary>Puts the items in a random order.</summary>
    public void Shuffle<T>(IList<T> items)
    {
        for (var i = items.Count - 1; i > 0; i--)
        {
            var j = Next(0, i);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    private ulong NextBits()
    {
        unchecked
        {
            var z = state += 0x9E3779B97F4A7C15;
            z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
            z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
            return z ^ (z >> 31);
        }
    }
}
