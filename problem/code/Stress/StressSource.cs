using Judge.Sdk;

namespace RollerCoaster.Stress;

internal sealed class StressSource : IStressSource
{
    private const int MaxForRemembering = 256;

    public int MinSize => Bounds.MinSections;

    public int MaxSize => Bounds.MaxSections;

    public string Generate(int size, SeededRandom random) => InputFormat.Write(RandomInput.Draw(size, random));

    public IEnumerable<string> Shrink(InputReader input)
    {
        var sections = InputFormat.Read(input);
        var candidates = FewerSections.From(sections).Concat(LowerSpeeds.From(sections)).Select(InputFormat.Write);

        // Different steps often agree on a small input. On a large one, remembering them all would cost too much.
        return sections.Length <= MaxForRemembering ? candidates.Distinct() : candidates;
    }
}
