using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>Every speed is drawn on its own.</summary>
internal sealed class Uniform : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random) =>
        [.. Enumerable.Range(0, n).Select(_ => new Section(range.Draw(random), range.Draw(random)))];
}
