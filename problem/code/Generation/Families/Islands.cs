using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// Crowds of loops under one section that rises over them all, with a few wide gaps between. The middle gap is
/// <paramref name="widest"/> wide and the others <paramref name="width"/>, and all but the middle one must be joined.
/// Above them, <paramref name="surplus"/> sections too many rise over the rest of the range.
/// </summary>
internal sealed class Islands(int islands, int width, int widest, int surplus, int loopSize) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        var rising = surplus == 0 ? 0 : surplus + 1;
        var crowd = n - 1 - rising;
        ParameterRules.Between("surplus", surplus, 0, Math.Max(0, n - 3));
        ParameterRules.Between("islands", islands, 1, crowd);
        ParameterRules.Between("widest", widest, width, Bounds.MaxSpeed);
        range.Require(((long)islands * (width - 1)) + widest + crowd + 1 + Math.Sign(surplus));

        var sections = new List<Section>(n);
        var speed = range.Min;
        foreach (var (island, size) in Split.Evenly(crowd, islands).Index())
        {
            speed += Gap(island);
            sections.AddRange(Crowd(speed, (int)size, random));
            speed += (int)size - 1;
        }

        speed += Gap(islands);
        return [.. sections, new(range.Min, speed), .. Enumerable.Repeat(new Section(speed, range.Max), rising)];
    }

    // Loops through consecutive speeds: each but the first costs 1 to join.
    private IEnumerable<Section> Crowd(int lowest, int size, SeededRandom random)
    {
        int[] speeds = [.. Enumerable.Range(lowest, size)];
        random.Shuffle(speeds);
        return speeds.Chunk(loopSize).SelectMany(Walk.Around);
    }

    private int Gap(int index) => index == islands / 2 ? widest : width;
}
