using Judge.Core.Languages;
using Judge.Sdk;

namespace Judge.Core.Tasks;

/// <summary>
/// What a solution is given: a program gets the input's text, and a function its arguments, already parsed.
/// </summary>
internal static class Feed
{
    public static async Task<byte[]> MakeAsync(
        TaskCode code, byte[] input, FunctionForm? form, CancellationToken cancellation) =>
        form is null ? input : await code.Grader!.CallAsync(
            grader => form.Encode(grader.ReadArguments(new InputReader(input, strict: true))), cancellation);
}
