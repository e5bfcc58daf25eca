using Judge.Core.Files;
using Judge.Core.Records;

namespace Judge.Core.Reports.Storage;

/// <summary>
/// Stores one run. Until it is finished the run is a journal: a line of JSON for the header, then one per result,
/// so that even a killed judge keeps what it had judged. Nothing touches the disk before the first result.
/// </summary>
internal sealed class RunLog(RunRecord header, string recordPath, string journalPath) : IDisposable
{
    private readonly Lock gate = new();
    private FileStream? journal;
    private long wholeLength;

    public void Add(SolutionResult result)
    {
        using var line = new MemoryStream();
        RecordWriter.Write(line, result);
        lock (gate)
        {
            journal ??= OpenJournal();

            // A write that failed on a full disk may have left half a line, which would spoil the next.
            journal.SetLength(wholeLength);
            journal.Position = wholeLength;
            line.WriteTo(journal);
            wholeLength = journal.Position;
        }
    }

    public void Finish(RunRecord run)
    {
        Dispose();
        if (run.Results.Count > 0 || run.Students is not null)
        {
            AtomicFile.Write(recordPath, stream => RecordWriter.Write(stream, run));
        }

        if (File.Exists(journalPath))
        {
            File.Delete(journalPath);
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            journal?.Dispose();
        }
    }

    private FileStream OpenJournal()
    {
        AtomicFile.Write(journalPath, stream => RecordWriter.Write(stream, header), durable: false);
        var file = new FileStream(
            journalPath, FileMode.Open, FileAccess.Write, FileShare.Read | FileShare.Delete, bufferSize: 0);
        wholeLength = file.Length;
        return file;
    }
}
