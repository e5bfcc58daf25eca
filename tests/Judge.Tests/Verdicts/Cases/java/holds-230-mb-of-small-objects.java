// Verdict: AC
// Options: --time-limit 20s
class A {
    long plan_roller_coaster(int[] s, int[] t) {
        var held = new java.util.LinkedList<Long>();
        for (long i = 0; i < (230 << 20) / 48; i++) held.add(i);
        System.gc();
        return held.get(3);
    }
}
