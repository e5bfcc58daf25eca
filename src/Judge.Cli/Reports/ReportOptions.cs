using System.CommandLine;
using Judge.Core;
using Judge.Core.Languages;

namespace Judge.Cli.Reports;

/// <summary><c>--format</c> and <c>--output</c>, which <c>run</c>, <c>grade</c> and <c>report</c> share.</summary>
internal sealed class ReportOptions
{
    private static readonly string[] Formats =
        Array.ConvertAll(Enum.GetNames<ReportFormat>(), name => name.ToLowerInvariant());

    private readonly Option<string> format = new("--format")
    {
        Description = "The report's format. Default: by the extension of --output, else table.",
        HelpName = string.Join('|', Formats),
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write the report to this file instead of stdout.",
        HelpName = "FILE",
    };

    public void AddTo(Command command)
    {
        format.CompletionSources.Add(Formats);
        command.Options.Add(format);
        command.Options.Add(output);
    }

    /// <summary>Refuses an output that cannot be written now, and not after the judging.</summary>
    /// <param name="parsed">The call.</param>
    /// <param name="languages">Tell which files are sources, and so must not be replaced.</param>
    /// <param name="inputs">The files that the call reads, and so must not replace.</param>
    public ReportTarget Read(ParseResult parsed, LanguageCatalog languages, params string?[] inputs)
    {
        var path = parsed.GetValue(output);
        var chosen = parsed.GetValue(format) is { } name ? FormatNamed(name) : FormatOf(path);
        if (path is null or "-" or "/dev/stdout")
        {
            return new ReportTarget(chosen, null);
        }

        var file = OutputFile.Checked(path, "report.html", languages);
        return !Array.Exists(inputs, input => OutputFile.AreSame(input, path))
            ? new ReportTarget(chosen, file)
            : throw new BadInputException($"{path}: --output names the input. Name another file.");
    }

    private static ReportFormat FormatNamed(string name) => Formats.Contains(name, StringComparer.OrdinalIgnoreCase)
        ? Enum.Parse<ReportFormat>(name, ignoreCase: true)
        : throw new BadInputException($"--format must be one of {string.Join(", ", Formats)}, but is `{name}`.");

    private static ReportFormat FormatOf(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".json" => ReportFormat.Json,
        ".html" or ".htm" => ReportFormat.Html,
        ".csv" => ReportFormat.Csv,
        ".xml" => ReportFormat.JUnit,
        ".xlsx" or ".xls" or ".ods" => throw new BadInputException(
            $"{path}: the judge writes no workbooks. Name a .csv file, which spreadsheets open."),
        _ => ReportFormat.Table,
    };
}
