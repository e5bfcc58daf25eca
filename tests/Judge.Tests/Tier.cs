namespace Judge.Tests;

/// <summary>
/// <c>scripts/test --quick</c> leaves out the tests that have the trait <see cref="Name"/> = <see cref="Slow"/>.
/// </summary>
internal static class Tier
{
    public const string Name = "Tier";
    public const string Slow = "Slow";
}
