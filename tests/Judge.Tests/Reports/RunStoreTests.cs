using Judge.Core;
using Judge.Core.Records;
using Judge.Core.Reports.Storage;
using static Judge.Tests.Reports.SampleRuns;

namespace Judge.Tests.Reports;

public sealed class RunStoreTests : IDisposable
{
    private readonly TempFolder folder = new();

    private RunStore Store => new(folder.Root);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_finished_run_is_one_file_that_reads_back_the_same()
    {
        var run = Run(Solution("a.cs", WrongOnSmall, TooSlow), Uncompiled("b.cs"));

        Save(run);

        Directory.GetFiles(folder.Root).Select(Path.GetFileName).ShouldBe(["run1.json"]);
        Json(Store.Find("run1")!).ShouldBe(Json(run));
    }

    [Fact]
    public void Text_that_is_not_valid_Unicode_is_stored_with_a_replacement()
    {
        Save(Run(AwkwardEverywhere()));

        Store.Find("run1")!.Results[0].Source.ShouldBe(Awkward.Replace('\ud800', '\ufffd'));
    }

    [Fact]
    public void A_run_without_results_leaves_nothing()
    {
        Save(Run() with { SolutionCount = 3 });

        Directory.GetFileSystemEntries(folder.Root).ShouldBeEmpty();
    }

    [Fact]
    public void A_run_that_never_finishes_keeps_every_result_from_every_thread()
    {
        using var log = Store.Begin(Run() with { SolutionCount = 100 });

        Parallel.For(0, 60, number => log.Add(Accepted($"{number}.cs")));

        var run = Store.Find("run1")!;
        run.Results.DistinctBy(result => result.Solution).Count().ShouldBe(60);
        run.Interrupted.ShouldBeTrue();
    }

    [Fact]
    public void A_journal_that_is_cut_anywhere_in_its_last_line_keeps_the_earlier_results()
    {
        using (var log = Store.Begin(Run() with { SolutionCount = 3 }))
        {
            log.Add(Accepted("a.cs"));
            log.Add(Accepted("č.cs"));
        }

        var journal = Directory.GetFiles(folder.Root).Single();
        var bytes = File.ReadAllBytes(journal);
        for (var length = bytes.Length - 1; bytes[length - 1] != '\n'; length--)
        {
            File.WriteAllBytes(journal, bytes[..length]);
            Store.Find("run1")!.Results.ShouldHaveSingleItem().Solution.ShouldBe("a.cs");
        }
    }

    [Fact]
    public void A_damaged_or_newer_record_is_named_and_hides_no_others()
    {
        Save(Run(Accepted("a.cs")));
        Save(Run(Accepted("a.cs")) with { Id = "run4" });
        folder.Write("run2.json", "{\"formatVersion\": 1, \"id");
        folder.Write("run3.json", "{\"results\": 7, \"formatVersion\": 2}");
        var warnings = new List<string>();

        Store.NewestFirst(warnings.Add).Select(run => run.Id).ToList().ShouldBe(["run4", "run1"]);

        warnings.Count.ShouldBe(2);
        warnings[0].ShouldContain("run3.json: written by a newer judge");
        warnings[1].ShouldContain("run2.json: damaged");
    }

    [Fact]
    public void The_start_of_an_id_finds_a_run_only_if_it_fits_no_other()
    {
        Save(Run(Accepted("a.cs")) with { Id = "abc1" });
        Save(Run(Accepted("a.cs")) with { Id = "abd1" });

        Store.Find("abd")!.Id.ShouldBe("abd1");
        Store.Find("b").ShouldBeNull();
        Should.Throw<BadInputException>(() => Store.Find("ab")).Message.ShouldContain("2 runs start with 'ab'");
    }

    [Fact]
    public void Ids_sort_as_their_runs_started_in_any_time_zone()
    {
        var start = DateTimeOffset.UnixEpoch.AddYears(56);
        var times = Enumerable.Range(0, 2000).Select(step => start.AddMilliseconds(step).ToOffset(new(step % 9, 0, 0)));

        times.Select(RunStore.NewId).ToList().ShouldBeInOrder(SortDirection.Ascending, StringComparer.Ordinal);
    }

    [Fact]
    public void Ids_of_the_same_instant_differ() =>
        Enumerable.Range(0, 20).Select(_ => RunStore.NewId(DateTimeOffset.UnixEpoch)).Distinct().Count()
            .ShouldBeGreaterThan(15);

    private static string Json(RunRecord run) => Text(stream => RecordWriter.Write(stream, run));

    private void Save(RunRecord run)
    {
        using var log = Store.Begin(run with { Results = [] });
        foreach (var result in run.Results)
        {
            log.Add(result);
        }

        log.Finish(run);
    }
}
