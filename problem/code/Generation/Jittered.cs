using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>
/// Another family's speeds in their old order, but almost evenly spaced. Every choice between gaps is then a close one,
/// which rounding gets wrong.
/// </summary>
internal sealed class Jittered(IFamily family, int jitter) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        var sections = family.Make(n, range, random);
        var ranks = new SpeedRanks(sections);
        var step = range.Count / ranks.Count;
        var speeds = new int[ranks.Count];
        for (var rank = 0; rank < speeds.Length; rank++)
        {
            speeds[rank] = range.Min + (rank * step) + random.Next(0, Math.Min(jitter, step - 1));
        }

        return Array.ConvertAll(
            sections, section => new Section(speeds[ranks.Of(section.Limit)], speeds[ranks.Of(section.Exit)]));
    }
}
