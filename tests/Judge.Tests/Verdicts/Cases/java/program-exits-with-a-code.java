// Verdict: RE
// Message: exited with code 7
class A { public static void main(String[] args) { System.out.println(3); System.exit(7); } }
