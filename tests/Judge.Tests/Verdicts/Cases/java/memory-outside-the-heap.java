// Verdict: MLE
// Options: --time-limit 20s --memory-limit 64MB
class A {
    long plan_roller_coaster(int[] s, int[] t) throws Exception {
        var field = sun.misc.Unsafe.class.getDeclaredField("theUnsafe");
        field.setAccessible(true);
        var unsafe = (sun.misc.Unsafe) field.get(null);
        unsafe.setMemory(unsafe.allocateMemory(140 << 20), 140 << 20, (byte) 1);
        return 3;
    }
}
