// Expected: 1=WA 2=WA
// Counts a run only when the next one starts.
public static class Solution
{
    public static int longest_run(string word)
    {
        int best = 1, start = 0;
        for (int i = 1; i < word.Length; i++)
        {
            if (word[i] != word[start])
            {
                best = Math.Max(best, i - start);
                start = i;
            }
        }

        return best;
    }
}
