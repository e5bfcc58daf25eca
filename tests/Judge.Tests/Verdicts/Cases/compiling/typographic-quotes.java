// Verdict: CE
// Compiler: U+201D is a typographic quote
class A { public static void main(String[] args) { System.out.println("3”); } }
