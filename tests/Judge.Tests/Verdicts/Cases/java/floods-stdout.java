// Verdict: OLE
// Options: --time-limit 20s
class A { public static void main(String[] args) { while (true) System.out.println("a line of debug output, and more"); } }
