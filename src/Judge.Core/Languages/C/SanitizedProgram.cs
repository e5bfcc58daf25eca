using System.Text.RegularExpressions;
using Judge.Core.Languages.Shared;
using Judge.Core.Processes;
using Judge.Core.Records;

namespace Judge.Core.Languages.C;

/// <summary>
/// A C or C++ solution that was built with gcc's sanitizers, to find the line of a crash. No verdict rests on it.
/// </summary>
/// <param name="Folder">Where it lies.</param>
/// <param name="Sandbox">Whether it is confined.</param>
internal sealed partial record SanitizedProgram(string Folder, SandboxState Sandbox) : Build
{
    private const int Slowdown = 4;
    private const long ShadowKb = 512 << 10;
    private const int ReportBytes = 256 << 10;

    /// <summary>Only the checks for what ends in a crash. An overflow of a number would distract from it.</summary>
    public static string[] Flags { get; } =
    [
        "-O0", "-g1", "-fsanitize=address,bounds,null,return,integer-divide-by-zero", "-fno-sanitize-recover=all",
        "-D_GLIBCXX_ASSERTIONS",

        // Before gcc 14, the sanitizer cannot start where a kernel places programs at widely random addresses.
        "-no-pie",
    ];

    /// <summary>Adds the line and the fault to the message of a crash, if the sanitizers find them.</summary>
    public async Task<string> LocateAsync(
        Solution solution, string crash, byte[] input, Limits limits, CancellationToken cancellation)
    {
        var report = await ExecuteAsync(input, limits, cancellation);
        if (Fault().Match(report) is not { Success: true } fault
            || Place().Match(report, fault.Index) is not { Success: true } place)
        {
            return crash;
        }

        var file = solution.Files is [var only]
            ? only
            : solution.Files.FirstOrDefault(each => each.Name == place.Groups["file"].Value);
        var found = fault.Groups["text"].Success ? fault.Groups["text"].Value : Describe(fault.Groups["kind"].Value);
        return file is null
            ? crash
            : $"{Path.GetFileName(file.Path)}, line {place.Groups["line"]}: {crash}"
                + (found is null ? "" : $" A run with checks says: {found}.");
    }

    private static string? Describe(string kind) => kind switch
    {
        "heap-use-after-free" or "stack-use-after-return" or "stack-use-after-scope" => "it used memory that was gone",
        "attempting" => "it freed memory twice, or memory that it had not allocated",
        _ when kind.EndsWith("flow", StringComparison.Ordinal) && kind.Contains("buffer", StringComparison.Ordinal) =>
            "an index is outside its array",
        _ => null,
    };

    [GeneratedRegex(@"^(?:\S.*?: runtime error: (?<text>.{1,120})|==\d+==ERROR: AddressSanitizer: (?<kind>[\w-]+))",
        RegexOptions.Multiline)]
    private static partial Regex Fault();

    // In a trace, the first frame that is the solution's own.
    [GeneratedRegex(@"(?:^|[ /])" + GccCompilation.SourceFolder + @"(?<file>[^:\n]+):(?<line>[0-9]{1,7})\b",
        RegexOptions.Multiline)]
    private static partial Regex Place();

    private async Task<string> ExecuteAsync(byte[] input, Limits limits, CancellationToken cancellation)
    {
        using var files = new StreamFiles(limits);
        files.Prepare(input);

        // The sanitizer reads its own process's maps, so no host may stand between it and the launcher.
        var confinement = RunnerLaunch.Confine(
            Sandbox, limits.MemoryKb, files, [Folder, "/proc/self"], [Path.Combine(Folder, Gcc.Output)]);
        var process = await Nursery.Common.LaunchAsync(confinement with
        {
            TakesStreams = true,

            // It reserves terabytes. What it uses is watched below.
            MaxDataBytes = long.MaxValue,
            Environment =
            [
                "ASAN_OPTIONS=detect_leaks=0:handle_abort=1:handle_sigill=1:print_legend=0:quarantine_size_mb=64",
                "UBSAN_OPTIONS=print_stacktrace=1",
            ],
        });
        try
        {
            var meter = new ProcessMeter(process.Id, countsKernel: true);
            var generous = new Limits((Slowdown * limits.TimeMs) + 1000, (limits.MemoryKb / 2) + ShadowKb);
            while (!await process.WaitAsync().EndsWithinAsync(TimeSpan.FromMilliseconds(10), cancellation))
            {
                if (new Ending(generous, meter.Read(), null, false, files.IsOverLimit(), false, "").IsHopeless)
                {
                    return "";
                }
            }

            return files.EndOfErrors(ReportBytes);
        }
        finally
        {
            await process.StopAsync();
        }
    }
}
