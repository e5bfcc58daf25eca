// Verdict: AC
class A {
    long plan_roller_coaster(int[] s, int[] t) throws Exception {
        var all = new java.util.concurrent.Phaser(101);
        for (int i = 0; i < 100; i++) new Thread(all::arriveAndAwaitAdvance).start();
        all.arriveAndAwaitAdvance();
        return java.util.stream.IntStream.range(0, 3).parallel().count();
    }
}
