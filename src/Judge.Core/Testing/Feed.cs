using Judge.Compiler.Protocol;
using Judge.Core.Tasks;
using Judge.Runner.Protocol;
using Judge.Sdk;

namespace Judge.Core.Testing;

/// <summary>
/// What a solution is given: a program gets the input's text, and a function its arguments, already parsed.
/// </summary>
internal static class Feed
{
    public static async Task<byte[]> MakeAsync(
        TaskCode code, byte[] input, FunctionForm? form, CancellationToken cancellation) =>
        form is null ? input : await code.Grader!.CallAsync(
            grader => Encode(grader.ReadArguments(new InputReader(input, strict: true)), form), cancellation);

    private static byte[] Encode(IReadOnlyDictionary<string, object> values, FunctionForm form) =>
        ArgumentCodec.Encode([.. form.Signature.Parameters.Select(parameter => ValueOf(parameter, values, form))]);

    private static object ValueOf(Declaration parameter, IReadOnlyDictionary<string, object> values, FunctionForm form)
    {
        var value = values.GetValueOrDefault(parameter.Name) ?? throw form.Place.Error(
            $"the grader gives no `{parameter.Name}`. It gives: {string.Join(", ", values.Keys)}.");
        var given = ArgumentCodec.NameOf(value.GetType()) ?? value.GetType().Name;
        var wanted = form.ValueType(parameter);
        return given == wanted ? value : throw form.Place.Error(
            $"`{parameter.Name}` must come from the grader as {wanted}, but comes as {given}.");
    }
}
