// Verdict: AC
// Options: --time-limit 20s
class A {
    static Object kept;

    long plan_roller_coaster(int[] s, int[] t) {
        byte[] held = new byte[240 << 20];
        java.util.Arrays.fill(held, (byte) 3);
        for (int i = 0; i < 20_000; i++) kept = new byte[i % 10 == 0 ? 1_000_000 : 50_000];
        return held[s[0]];
    }
}
