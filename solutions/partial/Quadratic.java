// Expected: 1=AC 2=AC 3=TLE 4=TLE
// Right, but it counts the sections over each gap afresh, which Java's longer time limit must not forgive.
import java.util.Arrays;
import java.util.stream.IntStream;

public class Quadratic {
    public static long plan_roller_coaster(int[] s, int[] t) {
        int[] speeds = IntStream.concat(IntStream.of(s), IntStream.of(t)).sorted().distinct().toArray();
        int[] surplus = new int[speeds.length];
        int[] parent = IntStream.range(0, speeds.length).toArray();
        for (int i = 0; i < s.length; i++) {
            join(parent, Arrays.binarySearch(speeds, s[i]), Arrays.binarySearch(speeds, t[i]));
        }
        for (int gap = 0; gap < speeds.length; gap++) {
            surplus[gap] = -1;
            for (int i = 0; i < s.length; i++) {
                if (s[i] <= speeds[gap]) surplus[gap]++;
                if (t[i] <= speeds[gap]) surplus[gap]--;
            }
        }

        long total = 0;
        for (int gap = 0; gap + 1 < speeds.length; gap++) {
            total += (long) Math.max(surplus[gap], 0) * (speeds[gap + 1] - speeds[gap]);
            if (surplus[gap] != 0) join(parent, gap, gap + 1);
        }
        for (long gap : IntStream.range(0, speeds.length - 1)
                .mapToLong(i -> (long) (speeds[i + 1] - speeds[i]) << 32 | i).sorted().toArray()) {
            if (join(parent, (int) gap, (int) gap + 1)) total += gap >> 32;
        }
        return total;
    }

    static boolean join(int[] parent, int a, int b) {
        while (parent[a] != a) a = parent[a] = parent[parent[a]];
        while (parent[b] != b) b = parent[b] = parent[parent[b]];
        parent[a] = b;
        return a != b;
    }
}
