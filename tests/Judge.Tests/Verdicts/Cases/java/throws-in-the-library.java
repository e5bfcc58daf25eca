// Verdict: RE
// Message: throws-in-the-library.java, line 5: NumberFormatException: For input string: "x"
class A {
    long plan_roller_coaster(int[] s, int[] t) {
        return Long.parseLong("x");
    }
}
