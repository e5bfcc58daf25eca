using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>The speeds from <paramref name="Min"/> to <paramref name="Max"/>, both included.</summary>
internal readonly record struct SpeedRange(int Min, int Max)
{
    public int Count => Max - Min + 1;

    /// <summary>The range without its two ends.</summary>
    public SpeedRange Inside => new(Min + 1, Max - 1);

    public int Draw(SeededRandom random) => random.Next(Min, Max);

    /// <summary>Draws a speed that is at most <paramref name="down"/> below and <paramref name="up"/> above.</summary>
    public int DrawNear(int speed, int down, int up, SeededRandom random) =>
        random.Next(Math.Max(Min, speed - down), Math.Min(Max, speed + up));

    /// <summary>Draws different speeds, in increasing order.</summary>
    public int[] DrawDistinct(int count, SeededRandom random)
    {
        Require(count);
        var speeds = new int[count];
        for (var i = 0; i < count; i++)
        {
            speeds[i] = random.Next(Min, Max - count + 1);
        }

        Array.Sort(speeds);
        return [.. speeds.Select((speed, rank) => speed + rank)];
    }

    public void Require(long count)
    {
        if (count > Count)
        {
            throw new PlanException($"`min` and `max` must leave room for {count - Count} more speeds.");
        }
    }
}
