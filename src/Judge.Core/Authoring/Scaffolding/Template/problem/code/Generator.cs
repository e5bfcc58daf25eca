using Judge.Sdk;

namespace LongestRun;

internal sealed class Generator : IGenerator
{
    public string Generate(string family, Parameters parameters, SeededRandom random) => family switch
    {
        "random" => RandomWord(parameters.GetInt("length"), parameters.GetInt("letters", 26), random),
        _ => throw new PlanException($"there is no family `{family}`. The only one is `random`."),
    };

    public static string RandomWord(int length, int letters, SeededRandom random) =>
        string.Concat(Enumerable.Range(0, length).Select(_ => (char)('a' + random.Next(0, letters - 1)))) + "\n";
}
