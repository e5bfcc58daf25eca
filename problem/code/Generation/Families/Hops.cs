using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// Each section leaves at most <paramref name="down"/> below its limit and at most <paramref name="up"/> above it.
/// With both 0 the sections are level. If none rises, the answer is 0.
/// </summary>
internal sealed class Hops(int down, int up) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random) =>
    [
        .. Enumerable.Range(0, n)
            .Select(_ => range.Draw(random))
            .Select(limit => new Section(limit, range.DrawNear(limit, down, up, random))),
    ];
}
