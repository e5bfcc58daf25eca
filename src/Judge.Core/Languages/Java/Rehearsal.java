package judge.host;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StreamTokenizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Scanner;
import java.util.StringTokenizer;
import java.util.TreeMap;

/** Uses what the host and most programs use, so that the JVM lists the classes for ClassArchive.cs. */
final class Rehearsal {
    private Rehearsal() {
    }

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        new Console().drain();
        Values.rehearse();
        new HeapWatch(Long.MAX_VALUE).start();
        Rehearsal.class.getDeclaredMethod("useLibrary").invoke(null);
    }

    static void useLibrary() throws IOException {
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in))).nextToken();
        Integer[] numbers = {new Scanner("2").nextInt(), Integer.parseInt(new StringTokenizer("1").nextToken())};
        Arrays.sort(numbers, Comparator.comparingInt(number -> -number));
        long[] sorted = Arrays.stream(numbers).mapToLong(number -> number).sorted().toArray();
        TreeMap<Long, PriorityQueue<Long>> queues = new TreeMap<>();
        queues.computeIfAbsent(sorted[0], key -> new PriorityQueue<>()).add(sorted[1]);
        PrintWriter output = new PrintWriter(System.out);
        output.printf("%d %.1f%n", queues.size(), 1.0);
        output.flush();
    }
}
