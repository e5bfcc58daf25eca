// Verdict: RE
// Message: line 4: NegativeArraySizeException
class A {
    static int[] table = new int[-1];
    long plan_roller_coaster(int[] s, int[] t) { return 3; }
}
