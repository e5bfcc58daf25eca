
// Not a case: it is added to the end of each C# case that calls it. It keeps no state, and needs no using.
static class Right
{
    public static long Answer(string input)
    {
        var words = input.Split((char[])null, System.StringSplitOptions.RemoveEmptyEntries);
        var (s, t) = (new int[int.Parse(words[0])], new int[int.Parse(words[0])]);
        for (var i = 0; i < s.Length; i++)
        {
            (s[i], t[i]) = (int.Parse(words[1 + 2 * i]), int.Parse(words[2 + 2 * i]));
        }

        return Answer(s, t);
    }

    public static long Answer(int[] s, int[] t)
    {
        var known = new long?[1 << s.Length, s.Length + 1];
        return Rest(0, s.Length);

        long Rest(int used, int last)
        {
            if (known[used, last] is { } track)
            {
                return track;
            }

            var best = used == (1 << s.Length) - 1 ? 0 : long.MaxValue;
            for (var next = 0; next < s.Length; next++)
            {
                if ((used >> next & 1) == 0)
                {
                    var braking = used == 0 ? 0 : System.Math.Max(t[last] - s[next], 0);
                    best = System.Math.Min(best, braking + Rest(used | 1 << next, next));
                }
            }

            known[used, last] = best;
            return best;
        }
    }
}
