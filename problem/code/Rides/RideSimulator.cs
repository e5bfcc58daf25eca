namespace RollerCoaster.Rides;

/// <summary>Drives a train along a ride by the statement's rules. It knows nothing of how rides are found.</summary>
internal static class RideSimulator
{
    private const int StartingSpeed = 1;

    /// <exception cref="InvalidOperationException">The ride breaks a rule.</exception>
    public static Passage[] Drive(Section[] sections, Step[] ride)
    {
        if (!ride.Select(step => step.Section).Order().SequenceEqual(Enumerable.Range(0, sections.Length)))
        {
            throw new InvalidOperationException("The ride does not use every section exactly once.");
        }

        var passages = new Passage[ride.Length];
        var speed = StartingSpeed;
        for (var i = 0; i < ride.Length; i++)
        {
            var (step, section) = (ride[i], sections[ride[i].Section]);
            var entry = speed - step.Track;
            var fault = step.Track < 0 ? "the track has a negative length"
                : entry <= 0 ? "the train stops"
                : entry > section.Limit ? "the train is too fast"
                : null;
            if (fault is not null)
            {
                throw new InvalidOperationException($"Before section {step.Section}, {fault}.");
            }

            passages[i] = new Passage(step, entry, section);
            speed = section.Exit;
        }

        return passages;
    }
}
