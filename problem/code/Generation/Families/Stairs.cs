using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// Sections that all change the speed by <paramref name="rise"/>, each <paramref name="step"/> above the last. Listed
/// in order, they make the deepest trees of a union-find and the worst case of a simple quicksort.
/// </summary>
internal sealed class Stairs(int step, int rise) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        range.Require(((n - 1L) * step) + Math.Abs(rise) + 1);
        var first = range.Min + Math.Max(0, -rise);
        return [.. Enumerable.Range(0, n).Select(i => new Section(first + (i * step), first + (i * step) + rise))];
    }
}
