using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// A random ride from the lowest speed to the highest that is never under a limit, with <paramref name="tracks"/>
/// tracks whose lengths add up to <paramref name="answer"/>. Every metre is surplus, so no other ride is shorter.
/// </summary>
internal sealed class Costly(long answer, int tracks) : IFamily
{
    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        ParameterRules.Between("tracks", tracks, 1, n - 1);
        range.Require(2);
        ParameterRules.Between("answer", answer, tracks, tracks * (range.Count - 1L));
        long[] lengths = [.. Split.Evenly(answer, tracks), .. new long[n - 1 - tracks]];
        random.Shuffle(lengths);

        var sections = new Section[n];
        var limit = range.Min;
        for (var i = 0; i < n - 1; i++)
        {
            var exit = random.Next(range.Min + (int)lengths[i], range.Max);
            sections[i] = new Section(limit, exit);
            limit = exit - (int)lengths[i];
        }

        sections[^1] = new Section(limit, range.Max);
        return sections;
    }
}
