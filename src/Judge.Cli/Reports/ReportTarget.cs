using Judge.Cli.Terminal;
using Judge.Core.Records;
using Judge.Core.Reports;
using Judge.Core.Reports.Html;
using Judge.Core.Reports.Storage;
using Judge.Core.Text;
using Spectre.Console;

namespace Judge.Cli.Reports;

/// <summary>A format, and the file to write it to; without a file, stdout.</summary>
internal sealed class ReportTarget(ReportFormat format, OutputFile? file)
{
    public ReportFormat Format => format;

    public string? Path => file?.Name;

    public void Write(byte[] content) => Deliver(stream => stream.Write(content));

    public void Write(RunRecord run) => Deliver(stream => Render(run, stream));

    public void Write(IReadOnlyList<RunSummary> history) => Deliver(stream => Render(history, stream));

    /// <summary>Loads the code that storing and reporting need, so that the real run need not wait.</summary>
    public void WarmUp()
    {
        var run = WarmUpRun.Create();
        RecordWriter.Write(Stream.Null, run);
        Render(run, Stream.Null);
    }

    private static IAnsiConsole ConsoleOn(Stream stream) => stream == Screens.Stdout ? Screens.Out : Screens.On(stream);

    private void Deliver(Action<Stream> render)
    {
        if (file is null)
        {
            render(Screens.Stdout);
            return;
        }

        file.Write(render);
        Screens.Error.Write(new Line().Add($"Wrote {PlainText.OneLine(file.Name)}"));
    }

    private void Render(RunRecord run, Stream stream)
    {
        switch (format)
        {
            case ReportFormat.Table:
                RunView.Write(ConsoleOn(stream), run);
                break;
            case ReportFormat.Json:
                RecordWriter.Write(stream, run, indented: true);
                break;
            case ReportFormat.Html:
                HtmlReport.Write(stream, run);
                break;
            case ReportFormat.Csv:
                CsvReport.Write(stream, run);
                break;
            case ReportFormat.JUnit:
                JUnitReport.Write(stream, run);
                break;
        }
    }

    private void Render(IReadOnlyList<RunSummary> history, Stream stream)
    {
        switch (format)
        {
            case ReportFormat.Table:
                HistoryView.Write(ConsoleOn(stream), history);
                break;
            case ReportFormat.Json:
                RecordWriter.Write(stream, history);
                break;
            case ReportFormat.Csv:
                CsvReport.Write(stream, history);
                break;
            default:
                throw new InvalidOperationException($"The history has no {format} format.");
        }
    }
}
