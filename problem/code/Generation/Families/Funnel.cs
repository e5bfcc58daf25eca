using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// Rising sections, each <paramref name="step"/> inside the last at both ends, so that all rise over the middle gap.
/// Step 0 over the whole range gives the largest answer that there is.
/// </summary>
internal sealed class Funnel(int step) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        range.Require((2L * (n - 1) * step) + 2);
        return [.. Enumerable.Range(0, n).Select(i => new Section(range.Min + (i * step), range.Max - (i * step)))];
    }
}
