using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// A ride from the lowest speed to the highest, and closed loops that share no speed with it or with each other.
/// Every gap is balanced, so the whole answer is the cost of joining the parts.
/// </summary>
internal sealed class Loops(int loops, Layout layout) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        ParameterRules.Between("loops", loops, 1, n - 1);
        var sizes = Split.Randomly(n, loops + 1, random);

        // The ride is part 0. It owns both ends of the range, and so one speed fewer inside it than it has sections.
        sizes[0]--;
        var parts = Array.ConvertAll(sizes, size => new List<int>(size));
        foreach (var (speed, owner) in range.Inside.DrawDistinct(n - 1, random).Zip(Owners(sizes, random)))
        {
            parts[owner].Add(speed);
        }

        Array.ForEach(parts, random.Shuffle);
        return
        [
            .. Walk.Through([range.Min, .. parts[0], range.Max]),
            .. parts.Skip(1).SelectMany(part => Walk.Around([.. part])),
        ];
    }

    // Which part each speed belongs to, from the lowest speed up.
    private int[] Owners(int[] sizes, SeededRandom random)
    {
        if (layout == Layout.Nested)
        {
            return [.. Runs(sizes.Select(size => size / 2)), .. Runs(sizes.Select(size => (size + 1) / 2)).Reverse()];
        }

        var owners = Runs(sizes).ToArray();
        if (layout == Layout.Interleaved)
        {
            random.Shuffle(owners);
        }

        return owners;
    }

    private static IEnumerable<int> Runs(IEnumerable<int> lengths) =>
        lengths.SelectMany((length, part) => Enumerable.Repeat(part, length));
}
