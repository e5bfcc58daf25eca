// Verdict: MLE
// Options: --memory-limit 16MB
#include "right.h"

int main(void) { printf("%lld%*s", right_answer_to_stdin(), 40 << 20, ""); }
