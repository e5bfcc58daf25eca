using System.Globalization;

namespace Judge.Sdk;

/// <summary>
/// The values under a test's <c>with</c> in the plan. One that is never asked for is reported as unknown.
/// </summary>
/// <param name="values">The values by name, as they were written.</param>
public sealed class Parameters(IReadOnlyDictionary<string, string> values)
{
    private readonly SortedSet<string> asked = new(StringComparer.Ordinal);

    internal IReadOnlyCollection<string> Asked => asked;

    /// <summary>Returns a value as it was written. Without a fallback, the plan must give it.</summary>
    public string GetText(string name, string? fallback = null)
    {
        asked.Add(name);
        return values.GetValueOrDefault(name)
            ?? fallback
            ?? throw new PlanException($"`with` needs a value for `{name}`.");
    }

    /// <summary>
    /// Returns a whole number, which may be written as <c>200_000</c>. Without a fallback, the plan must give it.
    /// </summary>
    public long GetLong(string name, long? fallback = null)
    {
        var text = GetText(name, fallback?.ToString(CultureInfo.InvariantCulture));
        var digits = text.Replace("_", "", StringComparison.Ordinal);
        return long.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw new PlanException($"`{name}` must be a whole number, but is `{text}`.");
    }

    /// <summary>Like <see cref="GetLong"/>, for a number that fits in 32 bits.</summary>
    public int GetInt(string name, int? fallback = null) => GetLong(name, fallback) switch
    {
        >= int.MinValue and <= int.MaxValue and var value => (int)value,
        var value => throw new PlanException($"`{name}` must fit in 32 bits, but is {value}."),
    };
}
