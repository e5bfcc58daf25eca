using System.Globalization;
using Judge.Sdk;

namespace RollerCoaster.Rides;

/// <summary>Shows an optimal ride. Every figure comes from the simulator, so an invalid ride is never shown.</summary>
internal sealed class Explainer : IExplainer
{
    public Explanation Explain(InputReader input)
    {
        var sections = InputFormat.Read(input);
        var passages = RideSimulator.Drive(sections, RideBuilder.Build(sections));
        var total = Format(passages.Sum(passage => (long)passage.Step.Track));
        return new Explanation(
            $"An optimal ride, with {total} m of track",
            total,
            ["section", "track before (m)", "enters at", "limit s", "leaves at t"],
            passages.Select(Row),
            RidePicture.Draw(passages));
    }

    private static string[] Row(Passage passage) =>
    [
        Format(passage.Step.Section),
        Format(passage.Step.Track),
        Format(passage.Entry),
        Format(passage.Section.Limit),
        Format(passage.Section.Exit),
    ];

    private static string Format(long value) => value.ToString(CultureInfo.InvariantCulture);
}
