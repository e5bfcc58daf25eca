// Verdict: MLE
// Options: --time-limit 8s
class A {
    static final java.util.List<Long> KEPT = new java.util.LinkedList<>();
    long plan_roller_coaster(int[] s, int[] t) { for (long i = 0; ; i++) KEPT.add(i); }
}
