// Expected: 1=WA 2=WA 3=WA 4=WA
// Extends only the 200 cheapest partial rides at each step. It gives up above n = 30.
static class Beam
{
    record struct State(long Cost, int Speed, int Used);

    static long plan_roller_coaster(int[] s, int[] t)
    {
        if (s.Length > 30) return 0;
        List<State> beam = [new(0, 1, 0)];
        foreach (var _ in s)
        {
            beam = beam
                .SelectMany(state => Enumerable.Range(0, s.Length)
                    .Where(i => (state.Used >> i & 1) == 0)
                    .Select(i => new State(state.Cost + Math.Max(0, state.Speed - s[i]), t[i], state.Used | 1 << i)))
                .OrderBy(state => state.Cost)
                .Take(200)
                .ToList();
        }
        return beam[0].Cost;
    }
}
