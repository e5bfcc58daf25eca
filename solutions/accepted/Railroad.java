// Expected: 1=AC 2=AC 3=AC 4=AC
// The graph of speeds again, as a Java class would write it: a sorted array of the speeds, and a list of the gaps that
// the ride need not cross.
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

public class Railroad {
    private int[] parent;

    public long plan_roller_coaster(int[] s, int[] t) {
        int n = s.length;
        int[] speeds = Arrays.copyOf(s, 2 * n + 2);
        System.arraycopy(t, 0, speeds, n, n);
        speeds[2 * n] = 1;
        speeds[2 * n + 1] = 1_000_000_001;
        Arrays.sort(speeds);
        int count = 1;
        for (int speed : speeds) {
            if (speed != speeds[count - 1]) {
                speeds[count++] = speed;
            }
        }

        parent = new int[count];
        Arrays.setAll(parent, i -> i);

        // One more section leads from above all speeds back to 1, which closes the ride to a loop.
        int[] change = new int[count];
        change[0] = -1;
        join(0, count - 1);
        for (int i = 0; i < n; i++) {
            int from = Arrays.binarySearch(speeds, 0, count, s[i]);
            int to = Arrays.binarySearch(speeds, 0, count, t[i]);
            change[from]++;
            change[to]--;
            join(from, to);
        }

        long total = 0;
        long surplus = 0;
        List<int[]> balanced = new ArrayList<>();
        for (int i = 0; i + 1 < count; i++) {
            surplus += change[i];
            int width = speeds[i + 1] - speeds[i];
            if (surplus == 0) {
                balanced.add(new int[] {width, i});
            } else {
                total += Math.max(surplus, 0) * width;
                join(i, i + 1);
            }
        }

        balanced.sort(Comparator.comparingInt(gap -> gap[0]));
        for (int[] gap : balanced) {
            if (join(gap[1], gap[1] + 1)) {
                total += gap[0];
            }
        }
        return total;
    }

    private boolean join(int a, int b) {
        a = find(a);
        b = find(b);
        parent[a] = b;
        return a != b;
    }

    private int find(int x) {
        return parent[x] == x ? x : (parent[x] = find(parent[x]));
    }
}
