using Judge.Sdk;

namespace RollerCoaster.Generation.Families;

/// <summary>
/// Loops that meet at no cost in pairs, then pairs of pairs, and so on, like the players of a tournament. There are as
/// many rounds as n allows. Only the final meeting costs anything: <paramref name="answer"/>, which is 0 or 1.
/// </summary>
/// <remarks>
/// A loop has <i>stops</i>, where one section leaves 3 under the limit of the next. Two loops meet where their stops
/// overlap, so no speeds are equal, and matching exits to limits in sorted order finds just these loops. Each meeting
/// lies above those that lead to it, so a method that prefers the lowest of equal gaps needs every round.
/// </remarks>
internal sealed class Bracket(int answer) : IFamily
{
    private const int Slack = 3;
    private const int Overlapping = Slack - 1;

    public Section[] Make(int n, SpeedRange range, SeededRandom random)
    {
        // 2^r loops take 1.5 * 2^r sections.
        ParameterRules.Between("n", n, 6, Bounds.MaxSections);
        var loops = 2 << int.Log2(n / 3);
        var stops = new List<(int Loop, int Distance)>(n);
        Play(0, loops);
        stops[^1] = stops[^1] with { Distance = answer == 0 ? Overlapping : Slack + answer };

        // The first two loops go on meeting, so that a count of the meetings says nothing about what is connected.
        for (var spare = 0; stops.Count < n - 1; spare++)
        {
            stops.Add((spare % 2, spare == 0 ? Slack + 1 : Overlapping));
        }

        range.Require(stops.Sum(stop => stop.Distance) + Slack + 2);
        var exits = Enumerable.Range(0, loops).Select(_ => new List<int>()).ToArray();
        var speed = range.Min;
        foreach (var (loop, distance) in stops)
        {
            exits[loop].Add(speed += distance);
        }

        // Loop 0 is the ride.
        Array.ForEach(exits, random.Shuffle);
        var ride = Walk.Through([range.Min - Slack, .. exits[0], speed + Slack + 1]);
        return
        [
            .. ride.Concat(exits.Skip(1).SelectMany(loop => Walk.Around([.. loop])))
                .Select(section => section with { Limit = section.Limit + Slack }),
        ];

        void Play(int first, int count)
        {
            if (count == 2)
            {
                stops.AddRange((first, Slack + 1), (first + 1, Overlapping));
                return;
            }

            // The last stop so far is of the second half, and one of the first half comes to meet it.
            Play(first, count / 2);
            Play(first + (count / 2), count / 2);
            stops.Add((first + random.Next(0, (count / 2) - 1), Overlapping));
        }
    }
}
