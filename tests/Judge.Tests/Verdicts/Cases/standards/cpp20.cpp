// Verdict: AC
// Options: --language CPP20
#include <cstdio>
int main() { printf("%d", __cplusplus == 202002 ? 3 : 0); }
