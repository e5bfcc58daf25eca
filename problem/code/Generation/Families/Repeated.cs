using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>Copies of a few random sections.</summary>
internal sealed class Repeated(int kinds) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        var originals = new Uniform().Make(kinds, range, random);
        return [.. Enumerable.Range(0, n).Select(_ => random.Pick(originals))];
    }
}
