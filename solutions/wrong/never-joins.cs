// Expected: 1=WA 2=WA 3=WA 4=WA
// Pays for the surplus over each gap, but never joins the parts: (1,15) (6,9) needs 8, not 3.
int n = int.Parse(Console.ReadLine());
var limits = new int[n + 1];
var exits = new int[n + 1];
for (int i = 0; i < n; i++)
{
    var words = Console.ReadLine().Split(' ');
    limits[i] = int.Parse(words[0]);
    exits[i] = int.Parse(words[1]);
}
limits[n] = int.MaxValue;
exits[n] = 1;
Array.Sort(limits);
Array.Sort(exits);
Console.WriteLine(exits.Zip(limits, (exit, limit) => Math.Max(0L, exit - limit)).Sum());
