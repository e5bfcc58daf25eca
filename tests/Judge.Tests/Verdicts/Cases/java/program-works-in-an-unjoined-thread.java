// Verdict: AC
class A implements Runnable {
    public static void main(String[] args) { new Thread(null, new A(), "", 1 << 28).start(); }
    public void run() { java.util.concurrent.locks.LockSupport.parkNanos(50_000_000); System.out.println(3); }
}
