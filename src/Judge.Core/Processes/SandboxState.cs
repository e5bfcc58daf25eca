using Judge.Runner.Sandbox;

namespace Judge.Core.Processes;

/// <summary>Whether solutions run in the sandbox, and if not, why.</summary>
internal sealed record SandboxState(string? Obstacle)
{
    public bool IsOn => Obstacle is null;

    public string Name => IsOn ? "landlock+seccomp" : "none";

    /// <summary>What confines programs here, or why nothing does.</summary>
    public string Description => Obstacle is null
        ? $"Landlock (version {Landlock.Version()}) and seccomp"
        : $"none, because {Obstacle}";

    public string? Remedy => Obstacle is null
        ? null
        : "Until that is mended, solutions can do all that you can, and --strict refuses to run. A container must let "
            + "the landlock_* calls through, and the kernel's lsm= setting must list landlock.";

    /// <summary>What a sandbox that has been in use turned out to lack; null if nothing.</summary>
    public static string? Gap =>
        StatBroker.Obstacle is { } cause ? $"a solution can learn the length of any file, because {cause}." : null;

    public static SandboxState Detect(bool wanted) => new(wanted ? Confiner.FindObstacle() : "--no-sandbox was given");
}
