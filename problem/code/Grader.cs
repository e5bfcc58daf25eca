using Judge.Sdk;

namespace RollerCoaster;

internal sealed class Grader : IGrader
{
    public IReadOnlyDictionary<string, object> ReadArguments(InputReader input)
    {
        var (limits, exits) = InputFormat.ReadColumns(input);
        return new Dictionary<string, object> { ["n"] = limits.Length, ["s"] = limits, ["t"] = exits };
    }
}
