using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>
/// Another family's sections with some speeds moved, so that balanced gaps, surplus and slack lie side by side.
/// </summary>
internal sealed class Nudged(IFamily family, int nudges, int by) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        var sections = family.Make(n, range, random);
        for (var nudge = 0; nudge < nudges; nudge++)
        {
            ref var section = ref sections[random.Next(0, n - 1)];
            section = random.OneIn(2)
                ? section with { Limit = range.DrawNear(section.Limit, by, by, random) }
                : section with { Exit = range.DrawNear(section.Exit, by, by, random) };
        }

        return sections;
    }
}
