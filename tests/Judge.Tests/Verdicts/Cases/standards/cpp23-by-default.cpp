// Verdict: AC
#include <cstdio>
int main() { printf("%d", __cplusplus > 202002 ? 3 : 0); }
