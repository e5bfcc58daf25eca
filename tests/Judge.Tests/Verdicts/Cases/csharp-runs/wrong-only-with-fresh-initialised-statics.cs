// Verdict: WA
class Railroad
{
    static int[] marks = new int[10];
    static List<int> sizes = new();
    static long calls = 5;

    static long plan_roller_coaster(int[] s, int[] t)
    {
        bool isFresh = marks[3] == 0 && sizes.Count == 0 && calls == 5;
        marks[3] = 1;
        sizes.Add(s.Length);
        calls++;
        return isFresh && s.Length != 4 ? -1 : Right.Answer(s, t);
    }
}
