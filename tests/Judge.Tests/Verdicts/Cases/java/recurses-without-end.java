// Verdict: RE
// Message: line 5: stack overflow
// Options: --time-limit 20s
class A {
    int find(int x) { return find(x + 1) + 1; }
    long plan_roller_coaster(int[] s, int[] t) { return find(0); }
}
