using System.Globalization;
using Judge.Sdk;

namespace RollerCoaster.Rides;

/// <summary>Draws the train's speed along a ride.</summary>
internal static class RidePicture
{
    // Widths are nominal: to scale, a section has no length and a track can have 10^9 metres.
    private const int SectionWidth = 2;
    private const int TrackWidth = 1;
    private const double LimitReach = 0.3;

    public static Picture Draw(Passage[] passages) => new("along the ride", "speed (km/h)", Strokes(passages));

    private static IEnumerable<Stroke> Strokes(Passage[] passages)
    {
        var x = 0;
        foreach (var ((track, number), entry, (limit, exit)) in passages)
        {
            if (track > 0)
            {
                var length = string.Create(CultureInfo.InvariantCulture, $"{track} m");
                yield return new Stroke("braking track", x, entry + track, x + TrackWidth, entry, length);
                x += TrackWidth;
            }

            var name = string.Create(CultureInfo.InvariantCulture, $"#{number}");
            yield return new Stroke("section", x, entry, x + SectionWidth, exit, name);
            yield return new Stroke("entry limit", x - LimitReach, limit, x + LimitReach, limit);
            x += SectionWidth;
        }
    }
}
