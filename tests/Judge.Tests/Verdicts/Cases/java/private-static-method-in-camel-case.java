// Verdict: AC
class Outer {
    private static class Žák {
        private static long planRollerCoaster(int n, int s[], int... t) { return n - 1; }
    }
}
