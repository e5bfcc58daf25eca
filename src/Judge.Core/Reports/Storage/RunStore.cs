using Judge.Core.Records;

namespace Judge.Core.Reports.Storage;

/// <summary>The stored runs: a folder with one file per run, named by its id.</summary>
internal sealed class RunStore(string folder)
{
    private const string RecordExtension = ".json";

    // Crockford's base 32: in ASCII order, and without the letters that look like digits.
    private const string IdDigits = "0123456789abcdefghjkmnpqrstvwxyz";
    private const int IdTimeLength = 9;
    private const int IdRandomLength = 3;

    /// <summary>The time in milliseconds and a random tail, so that ids sort as their runs started.</summary>
    public static string NewId(DateTimeOffset now)
    {
        var id = new char[IdTimeLength + IdRandomLength];
        var time = now.ToUnixTimeMilliseconds();
        for (var place = IdTimeLength - 1; place >= 0; place--, time /= IdDigits.Length)
        {
            id[place] = IdDigits[(int)(time % IdDigits.Length)];
        }

        Random.Shared.GetItems(IdDigits, id.AsSpan(IdTimeLength));
        return new string(id);
    }

    public RunLog Begin(RunRecord header) => new(header, RecordPath(header.Id), JournalPath(header.Id));

    /// <summary>Reads each run when it is reached. One that cannot be read is reported and passed over.</summary>
    public IEnumerable<RunRecord> NewestFirst(Action<string> warn)
    {
        foreach (var id in Ids())
        {
            RunRecord run;
            try
            {
                run = Read(id);
            }
            catch (BadInputException error)
            {
                warn(error.Message);
                continue;
            }

            yield return run;
        }
    }

    /// <summary>The run with this id, or the only one whose id starts so; null if there is none.</summary>
    public RunRecord? Find(string prefix) =>
        Ids().FindAll(id => id.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)) switch
        {
            [] => null,
            [var id] => Read(id),
            var ids when ids.Contains(prefix) => Read(prefix),
            var ids => throw new BadInputException(
                $"{ids.Count} runs start with '{prefix}', such as {ids[0]} and {ids[1]}. Give more of the id."),
        };

    private List<string> Ids()
    {
        try
        {
            return Directory.Exists(folder)
                ? [.. Directory.EnumerateFiles(folder)
                    .Where(file => Path.GetExtension(file) is RecordExtension or RecordReader.JournalExtension)
                    .Select(file => Path.GetFileNameWithoutExtension(file))
                    .Distinct()
                    .OrderDescending(StringComparer.Ordinal)]
                : [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{folder}: the stored runs cannot be listed. {error.Message}");
        }
    }

    // The name of the file wins over the id inside it, so that a record which was copied in is listed as it is found.
    private RunRecord Read(string id) => ReadEitherFile(id) with { Id = id };

    private RunRecord ReadEitherFile(string id)
    {
        try
        {
            if (!File.Exists(RecordPath(id)))
            {
                return RecordReader.Read(JournalPath(id));
            }
        }
        catch (BadInputException) when (File.Exists(RecordPath(id)))
        {
            // Another judge has just finished this run, and removed its journal.
        }

        return RecordReader.Read(RecordPath(id));
    }

    private string RecordPath(string id) => Path.Combine(folder, id + RecordExtension);

    private string JournalPath(string id) => Path.Combine(folder, id + RecordReader.JournalExtension);
}
