using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>Another family with its speeds multiplied: wide gaps with many ties.</summary>
internal sealed class Scaled(IFamily family, int scale) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        ParameterRules.Between("scale", scale, 1, Bounds.MaxSpeed / range.Max);
        return Array.ConvertAll(
            family.Make(n, range, random),
            section => new Section(section.Limit * scale, section.Exit * scale));
    }
}
