// Expected: 1=AC 2=AC
public static class Solution
{
    public static int longest_run(string word)
    {
        int best = 0, run = 0;
        for (int i = 0; i < word.Length; i++)
        {
            run = i > 0 && word[i] == word[i - 1] ? run + 1 : 1;
            best = Math.Max(best, run);
        }

        return best;
    }
}
