using Judge.Runner.Sandbox;

namespace Judge.Core.Processes;

/// <summary>Whether solutions run in the sandbox, and if not, why.</summary>
internal sealed record SandboxState(string? Obstacle)
{
    public bool IsOn => Obstacle is null;

    public string Name => IsOn ? "landlock+seccomp" : "none";

    public static SandboxState Detect(bool wanted) => new(wanted ? Launcher.FindObstacle() : "--no-sandbox was given");
}
