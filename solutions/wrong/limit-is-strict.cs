// Expected: 1=WA 2=WA 3=WA 4=WA
// Takes the limit as a speed that the train must stay under.
using System;

static class Sol {
    const int N = 400005;
    static int[] x = new int[N], p = new int[N], d = new int[N], w = new int[N], id = new int[N];
    static int m;

    static int Get(int v) { while (p[v] != v) v = p[v] = p[p[v]]; return v; }
    static bool Unite(int a, int b) { a = Get(a); b = Get(b); p[a] = b; return a != b; }
    static int Pos(int v) => Array.BinarySearch(x, 0, m, v);

    public static long plan_roller_coaster(int[] s, int[] t) {
        int n = s.Length, k = 0;
        for (int i = 0; i < n; i++) s[i]--;
        for (int i = 0; i < n; i++) { x[k++] = s[i]; x[k++] = t[i]; }
        Array.Sort(x, 0, k);
        m = 0;
        for (int i = 0; i < k; i++) if (m == 0 || x[i] != x[m - 1]) x[m++] = x[i];
        for (int i = 0; i < m; i++) { p[i] = i; d[i] = 0; }
        for (int i = 0; i < n; i++) {
            int a = Pos(s[i]), b = Pos(t[i]);
            d[a]++; d[b]--;
            Unite(a, b);
        }
        long res = 0;
        int cur = -1, e = 0;
        for (int i = 0; i < m - 1; i++) {
            cur += d[i];
            if (cur > 0) res += 1L * cur * (x[i + 1] - x[i]);
            if (cur != 0) Unite(i, i + 1);
            else { w[e] = x[i + 1] - x[i]; id[e++] = i; }
        }
        Array.Sort(w, id, 0, e);
        for (int i = 0; i < e; i++) if (Unite(id[i], id[i] + 1)) res += w[i];
        return res;
    }
}
