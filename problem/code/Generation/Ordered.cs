using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>Another family's sections, in a given order.</summary>
internal sealed class Ordered(IFamily family, Order order) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        var sections = family.Make(n, range, random);
        switch (order)
        {
            case Order.Shuffled:
                random.Shuffle(sections);
                return sections;
            case Order.Ascending:
                return [.. sections.OrderBy(Key)];
            case Order.Descending:
                return [.. sections.OrderByDescending(Key)];
            default:
                return sections;
        }
    }

    private static long Key(Section section) => ((long)section.Limit << 32) + section.Exit;
}
