// Verdict: CE
// Compiler: two programs start here: in A.java, line 3, and B.java, line 1
class A { public static void main(String[] args) { System.out.println(3); } }
