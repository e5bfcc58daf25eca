namespace Judge.Cli.Reports;

internal enum ReportFormat
{
    Table,
    Json,
    Html,
    Csv,
    JUnit,
}
