using System.Collections.Concurrent;
using System.Text;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>Makes tests and writes their files. The caller holds the folder's lock.</summary>
internal sealed class TestWriter(TestPlan plan, TaskCode code, Reference reference, ParsedInputs parsed, Jobs jobs)
{
    /// <summary>Makes whole subtasks. A test that several of them share is made once.</summary>
    public async Task WriteAsync(
        IReadOnlyList<SubtaskFolder> folders, string recipe, long seed, CancellationToken cancellation)
    {
        var copies = folders
            .SelectMany(folder => plan.In(folder.Id).Select(entry => (Folder: folder, entry.Name, entry.Test)))
            .ToLookup(copy => copy.Test.Name);
        var stamps = new ConcurrentDictionary<(int, string), TestStamp>();
        var done = 0;
        await Parallel.ForEachAsync(
            plan.Tests.Where(test => copies.Contains(test.Name)),
            new ParallelOptions { MaxDegreeOfParallelism = jobs.Count, CancellationToken = cancellation },
            async (test, token) =>
            {
                var made = await MakeAsync(test, seed, token);
                foreach (var (folder, name, _) in copies[test.Name])
                {
                    stamps[(folder.Id, name)] = folder.Write(name, made);
                }

                jobs.Listener.Progress("Generating tests", Interlocked.Increment(ref done), copies.Count);
            });
        await reference.RestAsync();
        foreach (var folder in folders)
        {
            folder.WriteIndex(
                new(recipe, seed, plan.In(folder.Id).ConvertAll(entry => stamps[(folder.Id, entry.Name)])));
        }
    }

    public async Task<MadeTest> MakeAsync(PlannedTest test, long seed, CancellationToken cancellation)
    {
        var input = await InputMaker.MakeAsync(code, test, seed, cancellation);
        var stamp = FileStamp.Of(input);
        var answer = await reference.AnswerAsync(
            input, $"test `{test.Name}`", (form, arguments) => parsed.TryWrite(form, stamp, arguments), cancellation);
        return new(input, stamp, Encoding.UTF8.GetBytes(answer));
    }
}
