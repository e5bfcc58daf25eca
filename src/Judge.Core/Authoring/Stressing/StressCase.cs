using Judge.Core.Tasks;
using Judge.Core.Tasks.JudgeFormat;

namespace Judge.Core.Authoring.Stressing;

/// <summary>A valid input with the reference's answer, as a test in every subtask that it is valid in.</summary>
internal sealed record StressCase(byte[] Input, SharedTest Test)
{
    private const int MaxSmallBytes = 2048;

    /// <summary>Whether any sensible solution is done with it at once.</summary>
    public bool IsSmall => Input.Length <= MaxSmallBytes;

    public int Lines => Input.AsSpan().Count((byte)'\n');

    /// <summary>Returns null if the input is valid in none of the subtasks.</summary>
    public static async Task<StressCase?> TryMakeAsync(
        TaskCode code, Reference reference, string text, IReadOnlyList<int> subtasks, CancellationToken cancellation)
    {
        var input = System.Text.Encoding.UTF8.GetBytes(text);
        var validation = await Validation.OfAsync(code, input, strict: true, subtasks, cancellation);
        if (validation.ValidIn.Count == 0)
        {
            return null;
        }

        var name = input.Length <= MaxSmallBytes
            ? $"the input `{text.TrimEnd().Replace("\n", " / ", StringComparison.Ordinal)}`"
            : "a large input";
        var answer = await reference.AnswerAsync(input, name, cancellation);
        return new(
            input, new(TestCase.Of(input, answer), validation.ValidIn.ToDictionary(id => id, _ => "this input")));
    }
}
