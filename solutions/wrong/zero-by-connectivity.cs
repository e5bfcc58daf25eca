// Expected: 1=WA 2=WA 3=WA 4=WA
// Decides zero or not from whether everything is connected, and forgets that a surplus has to be paid for.
class Railroad {
    public long plan_roller_coaster(int[] s, int[] t) {
        return NeedsNoTrack(s, t) ? 0 : 1;
    }

    static bool NeedsNoTrack(int[] s, int[] t) {
        int n = s.Length;
        int[] speed = [.. s, .. t], who = [.. Enumerable.Range(0, 2 * n)], up = [.. Enumerable.Range(0, n)];
        Array.Sort(speed, who);
        int Top(int v) { while (up[v] != v) v = up[v] = up[up[v]]; return v; }

        int open = 0, parts = n;
        for (int i = 0; i + 1 < 2 * n; i++) {
            open += who[i] < n ? 1 : -1;
            if (speed[i] < speed[i + 1] && open == 1) continue;
            int a = Top(who[i] % n), b = Top(who[i + 1] % n);
            if (a != b) { up[a] = b; parts--; }
        }
        return parts == 1;
    }
}
