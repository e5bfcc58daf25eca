using Judge.Sdk;
using RollerCoaster.Rides;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// Every way in which the speeds of <paramref name="size"/> sections can be ordered, ties included, that has the given
/// <paramref name="cost"/>. After the first <paramref name="skip"/>, as many as n holds are stacked in bands, with
/// gaps of random widths.
/// </summary>
internal sealed class Orders(int size, Cost cost, int skip) : IFamily
{
    public const int MaxSize = 4;

    /// <summary>The orders, with speeds numbered from 0. Listing the sections differently makes no new one.</summary>
    public static IEnumerable<Section[]> All(int size, Cost cost) =>
        Extend([], size, 0).Where(order => cost == Cost.Some ? CostOf(order) != Cost.None : CostOf(order) == cost);

    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        if (n % size != 0)
        {
            throw new PlanException($"`n` must be a multiple of `size`, which is {size}, but is {n}.");
        }

        var orders = All(size, cost).ToList();
        ParameterRules.Between("skip", skip, 0, orders.Count - 1);
        ParameterRules.Between("n", n, size, (orders.Count - skip) * size);
        range.Require(2L * n);

        var speeds = range.DrawDistinct(2 * n, random);
        return
        [
            .. orders.GetRange(skip, n / size).SelectMany((order, band) => order.Select(section =>
                new Section(speeds[(2 * size * band) + section.Limit], speeds[(2 * size * band) + section.Exit]))),
        ];
    }

    // Sections are chosen in sorted order, by their number among all pairs of speeds.
    private static IEnumerable<Section[]> Extend(Section[] chosen, int size, int first)
    {
        if (chosen.Length == size)
        {
            var used = chosen.Aggregate(0, (bits, section) => bits | (1 << section.Limit) | (1 << section.Exit));
            return int.IsPow2(used + 1) ? [chosen] : [];
        }

        var speeds = 2 * size;
        return Enumerable.Range(first, (speeds * speeds) - first)
            .SelectMany(pair => Extend([.. chosen, new(pair / speeds, pair % speeds)], size, pair));
    }

    private static Cost CostOf(Section[] order)
    {
        var surplus = order.Select(section => section.Exit).Order()
            .Zip(order.Select(section => section.Limit).Order().Skip(1), (exit, limit) => Math.Max(0, exit - limit))
            .Sum();
        var joins = RideBuilder.Build(order).Sum(step => step.Track) - surplus;
        return (surplus, joins) switch
        {
            (0, 0) => Cost.None,
            (0, _) => Cost.Joins,
            (_, 0) => Cost.Surplus,
            _ => Cost.Both,
        };
    }
}
