// Verdict: CE
// Compiler: and no `static void main(String[] args)`
