// Expected: 1=WA 2=WA 3=WA 4=WA
// Keeps joining the two chains that need the least track between them, the tightest fit first. It gives up above n =
// 500.
using System;
using System.Collections.Generic;
using System.Linq;

public static class Chains
{
    public static long plan_roller_coaster(int[] s, int[] t)
    {
        int n = s.Length;
        if (n > 500) return 0;

        var links = new List<(int Track, int Slack, int From, int To)>();
        for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++)
                links.Add((Math.Max(0, t[i] - s[j]), Math.Max(0, s[j] - t[i]), i, j));
        links.Sort();

        int[] otherEnd = Enumerable.Range(0, n).ToArray();
        bool[] hasNext = new bool[n], hasPrevious = new bool[n];
        long total = 0;
        foreach (var (track, _, from, to) in links)
        {
            if (hasNext[from] || hasPrevious[to] || otherEnd[from] == to) continue;
            hasNext[from] = hasPrevious[to] = true;
            int head = otherEnd[from], tail = otherEnd[to];
            otherEnd[head] = tail;
            otherEnd[tail] = head;
            total += track;
        }
        return total;
    }
}
