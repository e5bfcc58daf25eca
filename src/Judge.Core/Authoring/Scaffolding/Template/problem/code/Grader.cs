using Judge.Sdk;

namespace LongestRun;

internal sealed class Grader : IGrader
{
    public IReadOnlyDictionary<string, object> ReadArguments(InputReader input) =>
        new Dictionary<string, object> { ["word"] = input.ReadWord("the word") };
}
