using System.Globalization;
using System.Text.RegularExpressions;
using Judge.Core.Files.Yaml;
using Judge.Core.Records;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Tasks.Kattis;

/// <summary>The key <c>limits</c> of problem.yaml. Memory that it does not give is the format's typical 2 GB.</summary>
internal sealed partial class PackageLimits
{
    /// <summary>For a package that gives no time, and has no solution to derive one from.</summary>
    public const long FallbackTimeMs = 2000;

    private const long UsualMemoryMb = 2048;
    private readonly YamlValue? limits;

    public PackageLimits(TaskTree tree, PackageConfig config)
    {
        limits = config.Root.Given("limits")?.WithKeys(
            "time_limit", "time_multiplier", "time_multipliers", "time_safety_margin", "time_resolution", "memory",
            "output", "code", "compilation_time", "compilation_memory", "validation_time", "validation_memory",
            "validation_output", "validation_passes");
        TimeMs = Milliseconds("time_limit") ?? ReadTimeFile(tree);
        var multipliers = limits?.Given("time_multipliers")?.WithKeys("ac_to_time_limit", "time_limit_to_tle");
        Factor = (multipliers?.Given("ac_to_time_limit") ?? limits?.Given("time_multiplier"))?.AsDecimal(0.01m, 10_000)
            ?? (config.IsLegacy ? 5 : 2);
        StepMs = Milliseconds("time_resolution") ?? 1000;
        CodeKb = limits?.Given("code")?.AsNumber(1, long.MaxValue >> 10);
        OfSolutions = new(TimeMs ?? FallbackTimeMs, Kilobytes("memory", 16, 16 << 10) ?? UsualMemoryMb << 10)
        {
            OutputKb = Kilobytes("output", 1, 1 << 10),
        };

        // These are guarantees, so a validator may be given more room.
        var usual = TaskProgram.UsualLimits;
        OfValidators = new(
            Milliseconds("validation_time", 86_400) ?? usual.TimeMs,
            Math.Max(Kilobytes("validation_memory", 1, 16 << 10) ?? 0, usual.MemoryKb))
        {
            OutputKb = Math.Max(Kilobytes("validation_output", 1, 1 << 10) ?? 0, Limits.UsualOutputKb),
        };
    }

    /// <summary>Null if the package gives none.</summary>
    public long? TimeMs { get; }

    /// <summary>How many times as long as its slowest accepted solution a derived limit is.</summary>
    public decimal Factor { get; }

    public long StepMs { get; }

    public long? CodeKb { get; }

    public Limits OfSolutions { get; }

    public Limits OfValidators { get; }

    /// <summary>Contests that ran on DOMjudge keep the limit that they used in one of two files.</summary>
    private static long? ReadTimeFile(TaskTree tree)
    {
        const string own = ".timelimit", settings = "domjudge-problem.ini";
        var (file, text) = tree.HasFile(own) ? (own, tree.ReadText(own).Trim())
            : tree.HasFile(settings) && TimeSetting().Match(tree.ReadText(settings)) is { Success: true } setting
                ? (settings, setting.Groups[1].Value)
            : ("", null);
        return text is null ? null
            : decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds)
                && seconds is >= 0.001m and <= 600
                ? (long)Math.Round(seconds * 1000)
            : throw tree.Error(file, "the time limit must be a number of seconds from 0.001 to 600.");
    }

    [GeneratedRegex("""^\s*timelimit\s*=\s*['"]?([^'"\s]+)""", RegexOptions.Multiline)]
    private static partial Regex TimeSetting();

    private long? Milliseconds(string key, int maxSeconds = 600) =>
        limits?.Given(key) is { } seconds ? (long)Math.Round(seconds.AsDecimal(0.001m, maxSeconds) * 1000) : null;

    private long? Kilobytes(string key, long minMb, long maxMb) => limits?.Given(key)?.AsNumber(minMb, maxMb) << 10;
}
