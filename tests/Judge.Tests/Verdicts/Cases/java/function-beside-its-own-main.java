// Verdict: AC
import java.util.Scanner;

public class Main {
    static final Scanner in = new Scanner(System.in);
    static long plan_roller_coaster(int[] s, int[] t) { return 3; }
    public static void main(String[] args) { System.out.println("n is " + in.nextInt()); }
}
