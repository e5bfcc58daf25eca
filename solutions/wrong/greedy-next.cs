// Expected: 1=WA 2=WA 3=WA 4=WA
// Always takes the section with the lowest limit that needs no braking, or else the one that needs least.
using System.Collections.Generic;

public class Greedy
{
    public static long plan_roller_coaster(int[] s, int[] t)
    {
        var left = new SortedSet<(int Limit, int Exit, int Index)>();
        for (int i = 0; i < s.Length; i++) left.Add((s[i], t[i], i));

        long track = 0;
        int speed = 1;
        while (left.Count > 0)
        {
            var next = left.Max;
            if (next.Limit >= speed) next = left.GetViewBetween((speed, 0, 0), next).Min;
            else track += speed - next.Limit;
            left.Remove(next);
            speed = next.Exit;
        }
        return track;
    }
}
