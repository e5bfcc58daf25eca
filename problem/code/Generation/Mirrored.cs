using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>
/// Another family upside down, with limits and exits swapped. Each ride then costs the same when taken backwards, so
/// the answer stays, but what lay at the lowest speeds lies at the highest.
/// </summary>
internal sealed class Mirrored(IFamily family) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random) => Array.ConvertAll(
        family.Make(n, range, random),
        section => new Section(range.Min + range.Max - section.Exit, range.Min + range.Max - section.Limit));
}
