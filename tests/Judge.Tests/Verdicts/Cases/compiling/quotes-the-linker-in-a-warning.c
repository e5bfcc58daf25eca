// Verdict: CE
// Compiler: summ
#warning relocation truncated to fit
int main(void) { return summ; }
