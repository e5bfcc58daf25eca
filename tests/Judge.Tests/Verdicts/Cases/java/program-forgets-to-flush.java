// Verdict: WA
class A { public static void main(String[] args) { new java.io.PrintWriter(System.out).println(3); } }
