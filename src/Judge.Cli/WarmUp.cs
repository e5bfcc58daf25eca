using Judge.Core.Files;
using Judge.Core.Files.Yaml;

namespace Judge.Cli;

/// <summary>Has another core load what reading a task needs, while this one reads the arguments.</summary>
internal static class WarmUp
{
    public static void StartFor(string[] arguments)
    {
        if (arguments is ["run" or "grade" or "stress", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(Load) { IsBackground = true }.Start();
        }
    }

    private static void Load()
    {
        _ = YamlFile.Parse("/", "a: [1]");
        _ = Sha256.Of("");
    }
}
