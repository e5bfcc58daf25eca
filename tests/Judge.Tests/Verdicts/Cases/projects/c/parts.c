static int own(void) { return 2; }
int two(void) { return own(); }
