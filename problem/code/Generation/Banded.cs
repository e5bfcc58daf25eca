using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>
/// Many inputs of another family, each in its own band of speeds. Their answers add up, so a mistake that shows on
/// one small input in a thousand shows on this large one.
/// </summary>
internal sealed class Banded(IFamily family, int bands) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        ParameterRules.Between("bands", bands, 1, n / Bounds.MinSections);
        range.Require(bands);
        var sections = new List<Section>(n);
        var min = range.Min;
        foreach (var (size, width) in Split.Evenly(n, bands).Zip(Split.Evenly(range.Count, bands)))
        {
            sections.AddRange(family.Make((int)size, new SpeedRange(min, min + (int)width - 1), random));
            min += (int)width;
        }

        return [.. sections];
    }
}
