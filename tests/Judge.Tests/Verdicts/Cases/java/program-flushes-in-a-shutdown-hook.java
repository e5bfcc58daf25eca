// Verdict: AC
class A {
    public static void main(String[] args) {
        java.io.PrintWriter out = new java.io.PrintWriter(System.out);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
            out.close();
        }));
        out.println(3);
    }
}
