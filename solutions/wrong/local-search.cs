// Expected: 1=WA 2=WA 3=WA 4=WA
// From each of 10 random orders, moves single sections for as long as that helps. It gives up above n = 50.
class HillClimber
{
    static long Cost(List<(int s, int t)> ride)
    {
        long sum = 0;
        for (int i = 1; i < ride.Count; i++) sum += Math.Max(0, ride[i - 1].t - ride[i].s);
        return sum;
    }

    static void Move(List<(int s, int t)> ride, int from, int to)
    {
        var section = ride[from];
        ride.RemoveAt(from);
        ride.Insert(to, section);
    }

    public long plan_roller_coaster(int[] s, int[] t)
    {
        int n = s.Length;
        if (n > 50) return 0;

        var random = new Random(2016);
        long best = long.MaxValue;
        for (int restart = 0; restart < 10; restart++)
        {
            List<(int s, int t)> ride = s.Zip(t).OrderBy(_ => random.Next()).ToList();
            long cost = Cost(ride), before;
            do
            {
                before = cost;
                for (int from = 0; from < n; from++)
                    for (int to = 0; to < n; to++)
                    {
                        Move(ride, from, to);
                        long moved = Cost(ride);
                        if (moved < cost) cost = moved;
                        else Move(ride, to, from);
                    }
            } while (cost < before);
            best = Math.Min(best, cost);
        }
        return best;
    }
}
