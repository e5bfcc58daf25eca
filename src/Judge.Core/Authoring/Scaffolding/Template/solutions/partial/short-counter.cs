// Expected: 1=AC 2=WA
// A whole program, whose counter is too small for subtask 2.
string word = Console.ReadLine();
short best = 0, run = 0;
for (int i = 0; i < word.Length; i++)
{
    run = (short)(i > 0 && word[i] == word[i - 1] ? run + 1 : 1);
    best = Math.Max(best, run);
}

Console.WriteLine(best);
