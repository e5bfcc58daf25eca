using System.Text;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Processes;
using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Tasks.Programs;

/// <summary>
/// Where a task's program works, one call after another: a folder of files to read, and one in it to write in. The
/// paths stay the same, so that a language can keep its runner for the next call with the same arguments.
/// </summary>
internal sealed class Desk(CompiledProgram program, Limits limits, Cache cache) : IAsyncDisposable
{
    private const int MaxExecutors = 8;
    private const int MaxFeedbackFiles = 1000;
    private static readonly TimeSpan LookInterval = TimeSpan.FromMilliseconds(100);
    private readonly HeldFolder folder = new(Path.Combine(cache.Root, "desks"));
    private readonly Dictionary<string, Executor> executors = [];

    /// <summary>The folder that it may write in, with a slash at its end.</summary>
    public string Feedback => folder.Path + "/feedback/";

    /// <summary>Returns the file's path.</summary>
    public string Put(string name, byte[] content)
    {
        var path = Path.Combine(folder.Path, name);
        File.WriteAllBytes(path, content);
        return path;
    }

    /// <summary>A file that the program wrote; null if it did not.</summary>
    public byte[]? Take(string name) => File.Exists(Feedback + name) ? File.ReadAllBytes(Feedback + name) : null;

    public string? TakeText(string name) => Take(name) is { } bytes ? Encoding.UTF8.GetString(bytes).Trim() : null;

    /// <summary>Empties the feedback folder. That itself must stay, as a sandbox has allowed it by its inode.</summary>
    public void Clear()
    {
        foreach (var entry in Directory.CreateDirectory(Feedback).GetFileSystemInfos())
        {
            if (entry is DirectoryInfo inner)
            {
                inner.Delete(recursive: true);
            }
            else
            {
                entry.Delete();
            }
        }
    }

    public async Task<Execution> RunAsync(
        IReadOnlyList<string> arguments, byte[] input, Party? party, CancellationToken cancellation)
    {
        var call = new Call
        {
            Arguments = [.. arguments],
            Readable = [folder.Path],
            Writable = [Feedback],
            AnswersByExitCode = true,
            Party = party,
        };
        await using var once = party is null ? null : program.NewExecutor(limits, strict: true, call);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var execution = (once ?? await KeptFor(call)).ExecuteAsync(input, stop.Token);
        while (!await execution.EndsWithinAsync(LookInterval, CancellationToken.None) && !IsOverfull())
        {
        }

        if (!IsOverfull())
        {
            return await execution;
        }

        await stop.CancelAsync();
        await ((Task)execution).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var message = $"wrote more than {MaxFeedbackFiles} files, or {Quantity.Memory(limits.OutputBytes >> 10)}.";
        return new(Verdict.OLE, message, 0, 0, [], "", Threw: false);
    }

    public async ValueTask DisposeAsync()
    {
        await EndRunnersAsync();
        folder.Dispose();
    }

    private bool IsOverfull()
    {
        try
        {
            var entries = new DirectoryInfo(Feedback).EnumerateFileSystemInfos("*", SearchOption.AllDirectories)
                .Take(MaxFeedbackFiles + 1)
                .ToList();
            return entries.Count > MaxFeedbackFiles
                || entries.OfType<FileInfo>().Sum(file => file.Length) > limits.OutputBytes;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It has hidden its files in a path that is too long, or behind a mode.
            return true;
        }
    }

    private async Task<Executor> KeptFor(Call call)
    {
        var key = string.Join('\0', call.Arguments);
        if (!executors.ContainsKey(key) && executors.Count == MaxExecutors)
        {
            await EndRunnersAsync();
        }

        return executors[key] = executors.GetValueOrDefault(key) ?? program.NewExecutor(limits, strict: true, call);
    }

    private async Task EndRunnersAsync()
    {
        foreach (var executor in executors.Values)
        {
            await executor.DisposeAsync();
        }

        executors.Clear();
    }
}
