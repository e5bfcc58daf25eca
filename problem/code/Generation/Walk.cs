namespace RollerCoaster.Generation;

/// <summary>Turns a list of speeds into sections that each leave at exactly the limit of the next.</summary>
internal static class Walk
{
    public static Section[] Through(int[] speeds) =>
        [.. speeds.Zip(speeds.Skip(1), (limit, exit) => new Section(limit, exit))];

    /// <summary>Also returns from the last speed to the first, so that no gap's balance changes.</summary>
    public static Section[] Around(int[] speeds) => Through([.. speeds, speeds[0]]);
}
