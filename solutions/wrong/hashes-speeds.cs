// Expected: 1=AC 2=AC 3=TLE 4=TLE
// Numbers the speeds with a Dictionary, which is quadratic when they are all multiples of its table's size.
using System;
using System.Collections.Generic;
using System.Linq;

public class RollerCoaster
{
    private int[] parent;

    public long plan_roller_coaster(int[] s, int[] t)
    {
        int[] from = s.Append(int.MaxValue).ToArray();
        int[] to = t.Append(1).ToArray();
        int[] all = from.Concat(to).ToArray();
        Array.Sort(all);
        int[] speeds = all.Where((v, i) => i == 0 || v != all[i - 1]).ToArray();

        var rank = new Dictionary<int, int>();
        foreach (int speed in speeds) rank.Add(speed, rank.Count);

        parent = Enumerable.Range(0, speeds.Length).ToArray();
        var change = new int[speeds.Length];
        for (int i = 0; i < from.Length; i++)
        {
            int a = rank[from[i]];
            int b = rank[to[i]];
            change[a]++;
            change[b]--;
            Union(a, b);
        }

        long answer = 0;
        int balance = 0;
        var gaps = new List<(int Width, int Index)>();
        for (int i = 0; i + 1 < speeds.Length; i++)
        {
            balance += change[i];
            int width = speeds[i + 1] - speeds[i];
            if (balance > 0) answer += (long)balance * width;
            if (balance != 0) Union(i, i + 1);
            else gaps.Add((width, i));
        }

        gaps.Sort();
        foreach (var (width, i) in gaps)
        {
            if (Union(i, i + 1)) answer += width;
        }
        return answer;
    }

    private int Find(int x)
    {
        while (parent[x] != x)
        {
            parent[x] = parent[parent[x]];
            x = parent[x];
        }
        return x;
    }

    private bool Union(int a, int b)
    {
        a = Find(a);
        b = Find(b);
        parent[a] = b;
        return a != b;
    }
}
