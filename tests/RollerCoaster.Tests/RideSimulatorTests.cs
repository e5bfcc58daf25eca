using RollerCoaster.Rides;

namespace RollerCoaster.Tests;

public class RideSimulatorTests
{
    [Fact]
    public void The_ride_of_the_statement_has_the_speeds_of_the_statement() =>
        Drive([0, 3, 1, 2], [0, 1, 2, 0]).Select(passage => passage.Entry).ShouldBe([1, 6, 4, 3]);

    [Theory]
    [InlineData(new[] { 0, 3, 1 }, new[] { 0, 1, 2 }, "exactly once")]
    [InlineData(new[] { 0, 3, 1, 1 }, new[] { 0, 1, 2, 0 }, "exactly once")]
    [InlineData(new[] { 0, 3, 1, 4 }, new[] { 0, 1, 2, 0 }, "exactly once")]
    [InlineData(new[] { 0, 3, 1, 2 }, new[] { 0, 1, 1, 0 }, "Before section 1, the train is too fast.")]
    [InlineData(new[] { 0, 3, 1, 2 }, new[] { 0, 1, 2, 3 }, "Before section 2, the train stops.")]
    [InlineData(new[] { 0, 3, 1, 2 }, new[] { 1, 1, 2, 0 }, "Before section 0, the train stops.")]
    [InlineData(new[] { 0, 3, 1, 2 }, new[] { 0, 1, 2, -1 }, "Before section 2, the track has a negative length.")]
    public void A_ride_that_breaks_a_rule_is_rejected(int[] order, int[] tracks, string message) =>
        Should.Throw<InvalidOperationException>(() => Drive(order, tracks)).Message.ShouldContain(message);

    private static Passage[] Drive(int[] order, int[] tracks) =>
        RideSimulator.Drive(Inputs.Example, [.. tracks.Zip(order, (track, section) => new Step(track, section))]);
}
