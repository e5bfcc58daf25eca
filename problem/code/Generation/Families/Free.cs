using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// A random ride from the lowest speed to the highest that needs no track: the answer is 0. The train enters each
/// section at most <paramref name="slack"/> under its limit, and leaves each but the last within
/// <paramref name="reach"/> of that limit. Without slack every gap is balanced.
/// </summary>
internal sealed class Free(int slack, int reach) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        var sections = new Section[n];
        var speed = range.Min;
        for (var i = 0; i < n; i++)
        {
            var limit = range.DrawNear(speed, 0, slack, random);
            speed = i == n - 1 ? range.Max : range.DrawNear(limit, reach, reach, random);
            sections[i] = new Section(limit, speed);
        }

        return sections;
    }
}
