using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>Reads a test's parameters, and says what is allowed when one is wrong.</summary>
internal static class ParameterRules
{
    public static int GetBetween(this Parameters parameters, string name, int min, int max, int? fallback = null) =>
        (int)Between(name, parameters.GetLong(name, fallback), min, max);

    /// <summary>Reads a member of an enum, written in lower case.</summary>
    public static T GetChoice<T>(this Parameters parameters, string name, T? fallback = null)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>();
        var text = parameters.GetText(name, fallback is { } choice ? Spell(choice) : null);
        return Array.FindIndex(choices, choice => Spell(choice) == text) is >= 0 and var index
            ? choices[index]
            : throw new PlanException(
                $"`{name}` must be one of {string.Join(", ", choices.Select(Spell))}, but is `{text}`.");
    }

    public static long Between(string name, long value, long min, long max) => value >= min && value <= max
        ? value
        : throw new PlanException($"`{name}` must be between {min} and {max}, but is {value}.");

    private static string Spell<T>(T choice)
        where T : struct, Enum => choice.ToString().ToLowerInvariant();
}
