using Judge.Core.Files;

namespace Judge.Tests.Files;

public sealed class CacheTests : IDisposable
{
    private const int EntryBytes = 100_000;
    private const long RoomForThree = 360_000;

    private readonly TempFolder home = new();

    private string[] Names => [.. Directory.GetFileSystemEntries(home["compiled"]).Select(Path.GetFileName).Order()!];

    public void Dispose() => home.Dispose();

    [Fact]
    public void What_was_used_least_recently_goes_first_however_old_the_rest_is()
    {
        Add("a", "b", "c");
        using (var reader = Open())
        {
            reader.TryRead(Shelf.Compiled, "a").ShouldNotBeNull();
        }

        Add("d");

        Names.ShouldBe(["a", "c", "d"]);
    }

    [Fact]
    public void An_entry_stays_for_as_long_as_another_judge_holds_it()
    {
        using var other = Open();
        Fill(other.Hold(Shelf.Programs, "old"));
        Directory.SetLastWriteTimeUtc(home["programs/old"], DateTime.UnixEpoch);

        Add("a", "b", "c", "d");
        File.Exists(home["programs/old/file"]).ShouldBeTrue();
        Names.ShouldBe(["c", "d"]);

        other.Dispose();
        Add("e");
        Directory.Exists(home["programs/old"]).ShouldBeFalse();
    }

    [Fact]
    public void What_a_killed_judge_held_is_free()
    {
        Fill(home["programs/old"]);
        Directory.SetLastWriteTimeUtc(home["programs/old"], DateTime.UnixEpoch);
        home.Write("claims/killed", "programs/old\n");

        Add("a", "b", "c");

        Directory.Exists(home["programs/old"]).ShouldBeFalse();
        Directory.GetFiles(home["claims"]).ShouldBeEmpty();
    }

    [Fact]
    public void Neither_a_time_limit_nor_what_a_link_leads_to_is_counted_or_dropped()
    {
        var kept = home.Write("time-limits/task/milliseconds", new byte[10 * EntryBytes]);
        Fill(home["unpacked/task"]);
        Directory.CreateSymbolicLink(home["unpacked/task/link"], home["time-limits"]);
        Directory.SetLastWriteTimeUtc(home["unpacked/task"], DateTime.UnixEpoch);

        Add("a");
        Directory.Exists(home["unpacked/task"]).ShouldBeTrue();

        Add("b", "c");
        Directory.Exists(home["unpacked/task"]).ShouldBeFalse();
        File.Exists(kept).ShouldBeTrue();
    }

    [Fact]
    public void Judges_that_trim_all_the_time_never_take_what_another_holds() => Parallel.For(0, 4, judge =>
    {
        for (var round = 0; round < 25; round++)
        {
            using var cache = new Cache(home.Root, maxBytes: 1);
            var folder = cache.Hold(Shelf.Programs, $"{judge}");
            Fill(folder);
            cache.Recount();
            cache.Trim();
            new FileInfo(Path.Combine(folder, "file")).Length.ShouldBe(EntryBytes);
            cache.Recount();
        }
    });

    private static void Fill(string folder) =>
        File.WriteAllBytes(Path.Combine(Directory.CreateDirectory(folder).FullName, "file"), new byte[EntryBytes]);

    private Cache Open() => new(home.Root, RoomForThree);

    // A judge each. A file's time is coarse, so each is given one of its own.
    private void Add(params string[] names)
    {
        foreach (var name in names)
        {
            using var cache = Open();
            cache.TryWrite(Shelf.Compiled, name, new byte[EntryBytes]);
            File.SetLastWriteTimeUtc(home["compiled/" + name], DateTime.UnixEpoch.AddDays(name[0]));
        }
    }
}
