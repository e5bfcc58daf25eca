using System.CommandLine;

namespace Judge.Cli.Reports;

/// <summary><c>--format</c> and <c>--output</c>, which <c>run</c> and <c>report</c> share.</summary>
internal sealed class ReportOptions
{
    private readonly Option<string> format = new("--format")
    {
        Description = "The report's format. Default: by the extension of --output, else table.",
        HelpName = "table|json|html|csv|junit",
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write the report to this file instead of stdout.",
        HelpName = "FILE",
    };

    public void AddTo(Command command)
    {
        format.AcceptOnlyFromAmong("table", "json", "html", "csv", "junit");
        command.Options.Add(format);
        command.Options.Add(output);
    }

    /// <summary>Refuses an output that cannot be written now, and not after the judging.</summary>
    public ReportTarget Read(ParseResult parsed)
    {
        var path = parsed.GetValue(output);
        var chosen = parsed.GetValue(format) is { } name
            ? Enum.Parse<ReportFormat>(name, ignoreCase: true)
            : FormatOf(path);
        return new ReportTarget(chosen, path is null or "-" or "/dev/stdout" ? null : OutputFile.Checked(path));
    }

    private static ReportFormat FormatOf(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".json" => ReportFormat.Json,
        ".html" or ".htm" => ReportFormat.Html,
        ".csv" => ReportFormat.Csv,
        ".xml" => ReportFormat.JUnit,
        _ => ReportFormat.Table,
    };
}
