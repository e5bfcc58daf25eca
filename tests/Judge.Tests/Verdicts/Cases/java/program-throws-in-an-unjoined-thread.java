// Verdict: RE
// Message: line 5: ArithmeticException: / by zero
class A {
    public static void main(String[] args) {
        new Thread(() -> System.out.println(3 / args.length)).start();
    }
}
