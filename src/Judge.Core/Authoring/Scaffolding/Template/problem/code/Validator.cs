using Judge.Sdk;

namespace LongestRun;

internal sealed class Validator : IValidator
{
    public const int MaxLength = 100_000;

    public void Validate(InputReader input, int subtask)
    {
        var word = input.ReadWord("the word");
        var maxLength = subtask == 1 ? 100 : MaxLength;
        if (word.Length > maxLength)
        {
            throw input.Error($"the word may have at most {maxLength} letters, but has {word.Length}.");
        }

        if (!word.All(char.IsAsciiLetterLower))
        {
            throw input.Error("the word may have only the letters a to z.");
        }

        input.EndLine();
    }
}
