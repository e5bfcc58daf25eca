namespace RollerCoaster;

/// <summary>The statement's bounds.</summary>
internal static class Bounds
{
    public const int MinSections = 2;
    public const int MaxSections = 200_000;
    public const int MinSpeed = 1;
    public const int MaxSpeed = 1_000_000_000;

    public static int MaxSectionsIn(int subtask) => subtask switch
    {
        1 => 8,
        2 => 16,
        3 or 4 => MaxSections,
        _ => throw new ArgumentOutOfRangeException(nameof(subtask), subtask, "The subtasks are 1 to 4."),
    };
}
