// Verdict: CE
// Compiler: U+00A0 is a no-break space
int main(void) { return 0; }
