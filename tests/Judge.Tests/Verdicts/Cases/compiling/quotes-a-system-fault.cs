// Verdict: CE
#error the compiler was killed from outside. No space left on device
