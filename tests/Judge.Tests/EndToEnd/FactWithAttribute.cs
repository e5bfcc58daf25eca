namespace Judge.Tests.EndToEnd;

/// <summary>A test that needs some commands of the system's.</summary>
internal sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(params string[] commands) => (Commands, Skip) = (commands, Tools.SkipReason(commands));

    public string[] Commands { get; }
}
