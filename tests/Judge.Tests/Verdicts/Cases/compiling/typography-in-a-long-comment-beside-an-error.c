// Verdict: CE
// Compiler: summ
/* The answer
   – at last */ int main(void) { return summ; }
