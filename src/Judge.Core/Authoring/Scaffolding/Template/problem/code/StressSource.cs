using Judge.Sdk;

namespace LongestRun;

internal sealed class StressSource : IStressSource
{
    public int MinSize => 1;

    public int MaxSize => Validator.MaxLength;

    public string Generate(int size, SeededRandom random) =>
        Generator.RandomWord(size, random.Pick(1, 2, 3, 26), random);

    public IEnumerable<string> Shrink(InputReader input)
    {
        var word = input.ReadWord("the word");
        for (var length = word.Length / 2; length > 0; length /= 2)
        {
            for (var start = 0; start + length <= word.Length; start += length)
            {
                yield return word.Remove(start, length) + "\n";
            }
        }
    }
}
