using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>
/// Another family in which no exit equals a limit, so that it has up to 2n different speeds. Each exit is put just
/// below the limits that it equalled, so the same rides need no track.
/// </summary>
internal sealed class Untied(IFamily family) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        range.Require(2);
        return Array.ConvertAll(
            family.Make(n, new SpeedRange(0, (range.Count / 2) - 1), random),
            section => new Section(range.Min + (2 * section.Limit) + 1, range.Min + (2 * section.Exit)));
    }
}
