using Judge.Core.Languages;
using Judge.Sdk;

namespace Judge.Core.Tasks;

/// <summary>
/// What a solution is given: a program gets the input's text, and a function its arguments, already parsed.
/// </summary>
internal static class Feed
{
    public static async Task<byte[]> MakeAsync(
        TaskPart<IGrader>? part, byte[] input, FunctionForm? form, CancellationToken cancellation) =>
        form is null ? input : await part!.CallAsync(
            grader => form.Encode(grader.ReadArguments(new InputReader(input, strict: true))), cancellation);
}
