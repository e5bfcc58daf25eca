// Verdict: AC
class A { void main() { System.out.println(3); } }
