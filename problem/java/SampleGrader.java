// Reads an input from stdin, calls your function, and prints the result. Do not hand this file in.
//     javac SampleGrader.java Railroad.java && java SampleGrader < ../../testdata/sample.in
import java.util.Scanner;

public class SampleGrader {
    private static final Scanner INPUT = new Scanner(System.in);

    public static void main(String[] arguments) {
        int n = readPositive();
        int[] s = new int[n];
        int[] t = new int[n];
        for (int i = 0; i < n; i++) {
            s[i] = readPositive();
            t[i] = readPositive();
        }
        System.out.println(new Railroad().plan_roller_coaster(s, t));
    }

    private static int readPositive() {
        int number = INPUT.hasNextInt() ? INPUT.nextInt() : 0;
        if (number < 1) {
            System.err.println("The input must be n, then n lines `s t`, all positive whole numbers.");
            System.exit(2);
        }
        return number;
    }
}
