using Judge.Compiler.Protocol;
using Judge.Core.Yaml;

namespace Judge.Core.Tasks;

/// <summary>One signature that the contestant's function may have.</summary>
/// <param name="Language">The language that it is written in.</param>
/// <param name="Signature">The signature.</param>
/// <param name="Place">Where problem.yaml gives it.</param>
internal sealed record FunctionForm(Language Language, Signature Signature, YamlValue Place)
{
    public static FunctionForm Read(Language language, YamlValue value)
    {
        var signature = Signature.Parse(value.AsText())
            ?? throw value.Error($"`{value.AsText()}` is no signature. Write it like `long solve(int a, int b)`.");
        var form = new FunctionForm(language, signature, value);
        if (signature.Parameters.Append(signature.Function)
            .FirstOrDefault(part => form.ValueType(part) is null) is { } odd)
        {
            throw value.Error(
                $"the type `{odd.Type}` is not supported. Use whole numbers of 32 or 64 bits, double, bool, strings, "
                + "or arrays of them.");
        }

        return signature.Function.Type.EndsWith('*') && form.ValueType(signature.Function) != "string"
            ? throw value.Error("a function cannot return a pointer, as its length is unknown. Return a std::vector.")
            : form;
    }

    /// <summary>The C# type in which the grader supplies a value of this declaration; null if there is none.</summary>
    public string? ValueType(Declaration declaration) => Language == Language.CSharp
        ? FromCSharp(declaration.Type)
        : FromNative(
            declaration.Type.Replace("const ", "", StringComparison.Ordinal)
                .Replace("std::", "", StringComparison.Ordinal).TrimEnd('&'));

    private static string? FromCSharp(string type) => type switch
    {
        "int" or "long" or "double" or "bool" or "string" => type,
        [.. var element, '[', ']'] => ArrayOf(FromCSharp(element)),
        _ => null,
    };

    private static string? FromNative(string type) => type switch
    {
        "int" or "double" or "bool" or "string" => type,
        "long long" => "long",
        "char*" => "string",
        [.. var element, '*'] => ArrayOf(FromNative(element)),
        ['v', 'e', 'c', 't', 'o', 'r', '<', .. var element, '>'] => ArrayOf(FromNative(element)),
        _ => null,
    };

    private static string? ArrayOf(string? element) => element is null ? null : element + "[]";
}
