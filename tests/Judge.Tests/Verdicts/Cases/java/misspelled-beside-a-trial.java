// Verdict: CE
// Compiler: Line 4 has `plan_rollercoaster`: rename it.
class A {
    static long plan_rollercoaster(int[] s, int[] t) { return 3; }
    public static void main(String[] args) { System.out.println(plan_rollercoaster(null, null)); }
}
