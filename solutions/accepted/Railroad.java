// Expected: 1=AC 2=AC 3=AC 4=AC
// The graph of speeds again, written with the collections that a Java class would use: a sorted map of the speeds, and
// a list of the gaps that the ride need not cross.
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class Railroad {
    private int[] parent;

    public long plan_roller_coaster(int[] s, int[] t) {
        // One more section leads from above all speeds back to 1, which closes the ride to a loop.
        TreeMap<Integer, Integer> change = new TreeMap<>(Map.of(1, -1, 1_000_000_001, 1));
        for (int i = 0; i < s.length; i++) {
            change.merge(s[i], 1, Integer::sum);
            change.merge(t[i], -1, Integer::sum);
        }

        List<Integer> speeds = new ArrayList<>(change.keySet());
        Map<Integer, Integer> node = new HashMap<>();
        parent = new int[speeds.size()];
        for (int i = 0; i < speeds.size(); i++) {
            node.put(speeds.get(i), i);
            parent[i] = i;
        }
        join(0, speeds.size() - 1);
        for (int i = 0; i < s.length; i++) {
            join(node.get(s[i]), node.get(t[i]));
        }

        long total = 0;
        long surplus = 0;
        List<int[]> balanced = new ArrayList<>();
        for (int i = 0; i + 1 < speeds.size(); i++) {
            surplus += change.get(speeds.get(i));
            int width = speeds.get(i + 1) - speeds.get(i);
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
