namespace Judge.Tests.EndToEnd;

/// <summary>A test that needs some commands of the system's.</summary>
internal sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(params string[] commands) => (Commands, Skip) = (commands, Tools.SkipReason(commands));

    public string[] Commands { get; }
}
