// Verdict: RE
// Message: could not be started
__asm__(".section .interp\n.ascii \"never ends\"\n.text");
int main(void) { return 0; }
