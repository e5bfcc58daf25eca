namespace RollerCoaster;

/// <summary>The distinct speeds of an input, numbered from 0 in increasing order.</summary>
internal sealed class SpeedRanks
{
    private readonly int[] speeds;

    public SpeedRanks(Section[] sections)
    {
        int[] all = [.. sections.Select(section => section.Limit), .. sections.Select(section => section.Exit)];
        Array.Sort(all);
        speeds = [.. all.Where((speed, i) => i == 0 || speed != all[i - 1])];
    }

    public int Count => speeds.Length;

    public int this[int rank] => speeds[rank];

    public int Of(int speed) => Array.BinarySearch(speeds, speed);
}
