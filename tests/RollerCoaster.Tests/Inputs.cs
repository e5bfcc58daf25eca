using CsCheck;
using Judge.Sdk;
using RollerCoaster.Generation;
using RollerCoaster.Stress;

namespace RollerCoaster.Tests;

/// <summary>Where the tests get their inputs.</summary>
internal static class Inputs
{
    public static Section[] Example => [new(1, 7), new(4, 3), new(5, 8), new(6, 6)];

    /// <summary>Asks the generator, with the parameters written as <c>n=8 max=10</c>.</summary>
    public static Section[] Generate(string family, string parameters, long seed = 1)
    {
        var values = parameters.Split(' ').Select(pair => pair.Split('=')).ToDictionary(p => p[0], p => p[1]);
        return Parse(new Generator().Generate(family, new Parameters(values), new SeededRandom(seed)));
    }

    /// <summary>Reads a text, and fails unless it is a valid input.</summary>
    public static Section[] Parse(string text)
    {
        var input = new InputReader(text);
        var sections = InputFormat.Read(input);
        input.EndInput();
        return sections;
    }

    /// <summary>Checks a property on plain random inputs and on shaped ones, the same on every run.</summary>
    public static void ForAll(int maxSections, int count, Action<Section[]> assert)
    {
        var plain = Gen.OneOfConst(3, 12, Bounds.MaxSpeed).SelectMany(max =>
            Gen.Select(Gen.Int[1, max], Gen.Int[1, max], (s, t) => new Section(s, t)).Array[2, maxSections]);
        var shaped = Gen.Select(Gen.Int[2, maxSections], Gen.Long, (n, seed) => RandomInput.Draw(n, new(seed)));
        var either = Gen.OneOf(plain, shaped);

        // CsCheck's seed fixes only the first case of a sample, so each case is a sample of its own.
        for (var i = 0UL; i < (ulong)count; i++)
        {
            var seed = new PCG(1, i * 0x9E3779B97F4A7C15).ToString();
            either.Sample(assert, seed: seed, iter: 1, threads: 1, print: InputFormat.Write);
        }
    }
}
