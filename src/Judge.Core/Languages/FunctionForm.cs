using Judge.Core.Files.Yaml;
using Judge.Runner.Protocol;

namespace Judge.Core.Languages;

/// <summary>One signature that the contestant's function may have.</summary>
/// <param name="Family">The <see cref="Language.Family"/> that it is written in.</param>
/// <param name="Signature">The signature.</param>
/// <param name="Place">Where the task gives it.</param>
/// <param name="ValueTypeOf">
/// Turns a type of the language into the C# type in which the grader supplies such a value; null if there is none.
/// </param>
internal sealed record FunctionForm(
    string Family, Signature Signature, YamlValue Place, Func<string, string?> ValueTypeOf)
{
    public string Name => Signature.Function.Name;

    public IEnumerable<string> ParameterValueTypes => Signature.Parameters.Select(ValueType);

    /// <summary>Reads a signature that has its types before its names.</summary>
    public static FunctionForm Read(string family, YamlValue value, Func<string, string?> valueTypeOf)
    {
        var signature = Signature.Parse(value.AsText())
            ?? throw value.Error($"`{value.AsText()}` is no signature. Write it like `long solve(int a, int b)`.");
        return Of(family, signature, value, valueTypeOf);
    }

    /// <summary>Refuses a signature with a type that no grader can supply.</summary>
    public static FunctionForm Of(
        string family, Signature signature, YamlValue place, Func<string, string?> valueTypeOf) =>
        signature.Parameters.Append(signature.Function)
            .FirstOrDefault(part => valueTypeOf(part.Type) is null) is { } odd
            ? throw place.Error(
                $"the type `{odd.Type}` is not supported. Use whole numbers of 32 or 64 bits, double, bool, strings, "
                + "or arrays of them.")
            : new(family, signature, place, valueTypeOf);

    public static string? ArrayOf(string? element) => element is null ? null : element + "[]";

    public string ValueType(Declaration declaration) => ValueTypeOf(declaration.Type)!;

    /// <summary>What a program of this form finds in its input file: the grader's values for its parameters.</summary>
    public byte[] Encode(IReadOnlyDictionary<string, object> values) =>
        ArgumentCodec.Encode([.. Signature.Parameters.Select(parameter => ValueOf(parameter, values))]);

    private static object Widen(object value) => value switch
    {
        int number => (long)number,
        int[] numbers => Array.ConvertAll(numbers, number => (long)number),
        _ => Array.ConvertAll((object[])value, Widen),
    };

    private object ValueOf(Declaration parameter, IReadOnlyDictionary<string, object> values)
    {
        var value = values.GetValueOrDefault(parameter.Name) ?? throw Place.Error(
            $"the grader gives no `{parameter.Name}`. It gives: {string.Join(", ", values.Keys)}.");
        var (given, wanted) = (ArgumentCodec.NameOf(value.GetType()) ?? value.GetType().Name, ValueType(parameter));
        return given == wanted ? value
            : given.Replace("int", "long", StringComparison.Ordinal) == wanted ? Widen(value)
            : throw Place.Error($"`{parameter.Name}` must come from the grader as {wanted}, but comes as {given}.");
    }
}
