// Verdict: CE
// Compiler: `int plan_roller_coaster(List<Integer> s, List<Integer> t)`: make it match.
import java.util.List;

class A { int plan_roller_coaster(List<Integer> s, List<Integer> t) { return 3; } }
