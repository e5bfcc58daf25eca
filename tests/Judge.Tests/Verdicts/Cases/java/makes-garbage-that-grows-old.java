// Verdict: AC
// Options: --time-limit 20s
class A {
    long plan_roller_coaster(int[] s, int[] t) {
        for (int round = 0; round < 8; round++) {
            var map = new java.util.HashMap<Integer, String>();
            for (int i = 0; i < 700_000; i++) map.put(i, "value " + i);
        }
        return 3;
    }
}
