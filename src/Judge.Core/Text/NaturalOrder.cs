using System.Text.RegularExpressions;

namespace Judge.Core.Text;

/// <summary>Puts test2 before test10, in either case. .NET's own numeric order needs culture data.</summary>
internal static partial class NaturalOrder
{
    public static IOrderedEnumerable<T> OrderNaturally<T>(this IEnumerable<T> items, Func<T, string> name) =>
        items.OrderBy(item => KeyOf(name(item)), StringComparer.Ordinal).ThenBy(name, StringComparer.Ordinal);

    // A number's length goes before its digits.
    private static string KeyOf(string name) => Number().Replace(
        name.ToUpperInvariant(), number => $"{number.Value.TrimStart('0').Length:D4}{number.Value.TrimStart('0')}");

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
