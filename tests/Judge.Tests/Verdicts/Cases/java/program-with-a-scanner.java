// Verdict: AC
// Debug: příliš
import java.util.*;

class Helper { public static void main(String[] args) { System.out.println("a trial"); } }

class Main {
    public static void main(String... args) {
        System.err.println("příliš");
        System.out.printf("%.0f%n", new Scanner(System.in).nextInt() - 1.0);
    }
}
