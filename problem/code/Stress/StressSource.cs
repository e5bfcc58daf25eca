using Judge.Sdk;

namespace RollerCoaster.Stress;

internal sealed class StressSource : IStressSource
{
    public int MinSize => Bounds.MinSections;

    public int MaxSize => Bounds.MaxSections;

    public string Generate(int size, SeededRandom random) => InputFormat.Write(RandomInput.Draw(size, random));

    public IEnumerable<string> Shrink(InputReader input)
    {
        var sections = InputFormat.Read(input);
        return FewerSections.From(sections).Concat(LowerSpeeds.From(sections)).Select(InputFormat.Write);
    }
}
