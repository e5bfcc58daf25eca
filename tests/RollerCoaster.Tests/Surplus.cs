namespace RollerCoaster.Tests;

/// <summary>The answer without the joining: what a ride would cost if it could fall into separate loops.</summary>
internal static class Surplus
{
    public static long Of(Section[] sections) => sections.Select(section => section.Exit).Order()
        .Zip(sections.Select(section => section.Limit).Order().Skip(1), (exit, limit) => Math.Max(0L, exit - limit))
        .Sum();
}
