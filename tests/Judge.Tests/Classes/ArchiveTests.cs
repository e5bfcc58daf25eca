using System.Formats.Tar;
using System.IO.Compression;
using CsCheck;
using Judge.Core;
using Judge.Core.Classes.Exports;
using Judge.Core.Classes.Handins;
using Judge.Core.Files;
using Judge.Core.Files.Trees;
using Judge.Core.Languages;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Classes;

public sealed class ArchiveTests : IDisposable
{
    private static readonly byte[] Sound = Zips.Of(("hw/a.cs", "the first text"), ("hw/b.cs", "the second text"));

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_path_that_leads_outside_is_named_and_the_rest_is_read()
    {
        var work = Read(Zips.Of(("../../evil.cs", "x"), ("a/../../evil.cs", "x"), ("/root/a.cs", "x")));

        work.Sources.ShouldHaveSingleItem().Path.ShouldBe("hw.zip/root/a.cs");
        work.Troubles.Count.ShouldBe(2);
        work.Troubles.ShouldAllBe(trouble => trouble.EndsWith("leads outside its folder.", StringComparison.Ordinal));
    }

    [Fact]
    public void A_changed_byte_costs_only_its_file()
    {
        byte[] bytes = [.. Sound];
        bytes[bytes.AsSpan().IndexOf("second"u8)] ^= 1;

        var work = Read(bytes);

        work.Sources.ShouldHaveSingleItem().Text.ShouldBe("the first text");
        work.Troubles.ShouldBe(["hw.zip/hw/b.cs: the file is damaged."]);
    }

    [Fact]
    public void However_an_archive_is_damaged_it_gives_its_true_texts_or_a_note() =>
        Gen.Select(Gen.Bool, Gen.Select(Gen.Int[0, 9999], Gen.Byte).Array[1, 4], Gen.Int[0, 9999]).Sample(
            (isTar, changes, length) =>
            {
                byte[] bytes = isTar ? TarGz() : [.. Sound];
                Array.ForEach(changes, change => bytes[change.Item1 % bytes.Length] = change.Item2);

                var work = Read(bytes[..(length % 3 == 0 ? length % bytes.Length : bytes.Length)]);

                WorkNote.OfUnreadable(work).ShouldStartWith("Nothing was judged.");
                work.Sources.ShouldAllBe(
                    file => isTar || file.Text == "" || file.Text.EndsWith(" text", StringComparison.Ordinal));
            },
            seed: "0000000000aa",
            iter: 1000,
            threads: 1);

    [Fact]
    public void A_tar_is_read_without_its_links()
    {
        var work = Read(TarGz());

        work.Sources.ShouldHaveSingleItem().Text.ShouldBe("text");
        work.Troubles.ShouldBe(["hw.zip/hw/b.cs: links are not followed."]);
    }

    [Fact]
    public void A_link_to_the_work_of_another_is_not_followed()
    {
        Directory.CreateDirectory(folder["bo"]);
        File.CreateSymbolicLink(folder["bo/a.cs"], folder.Write("ann/a.cs", "text"));
        Directory.CreateSymbolicLink(folder["bo/src"], folder["ann"]);

        var work = Work.Read(new("bo", null, [("", Item.OnDisk(folder["bo"])!)]), new(Catalog.Languages), _ => { });

        WorkNote.OfUnreadable(work)
            .ShouldBe("Nothing was judged. a.cs: links are not followed. src: links are not followed.");
    }

    [Theory]
    [InlineData(Contents.MaxNesting, true)]
    [InlineData(Contents.MaxNesting + 1, false)]
    public void Archives_are_opened_to_a_stated_depth(int depth, bool isRead)
    {
        var work = Read(Enumerable.Range(1, depth - 1).Aggregate(Sound, (inner, _) => Zips.Of(("in.zip", inner))));

        work.HasSource.ShouldBe(isRead);
        work.Troubles.Count(trouble => trouble.Contains("more than 4 deep", StringComparison.Ordinal))
            .ShouldBe(isRead ? 0 : 1);
    }

    [Fact]
    public void Too_many_sources_are_refused_with_the_limit() =>
        Read(Zips.Of(Enumerable.Range(0, Project.MaxFiles + 1).Select(number => ($"{number}.cs", (object)"x"))))
            .Troubles.ShouldBe([Project.Limit]);

    [Theory]
    [InlineData(100, 9, "larger than the limit")]
    [InlineData(9999, 1, "more than the limit of 1 files")]
    public void An_archive_past_its_allowance_is_refused(int bytes, int entries, string cause)
    {
        using var unpacker = new Unpacker(bytes, entries);

        Should.Throw<BadInputException>(() => unpacker.Open(InMemory(Sound), "hw.zip")).Message.ShouldContain(cause);
    }

    [Fact]
    public void Any_names_become_distinct_paths_that_a_disk_takes() =>
        Gen.OneOfConst("a", "a.c", "é\"\n.c", new string('語', 200) + ".c", "-x", "c:").Array[1, 4]
            .Select(steps => string.Join('/', steps)).HashSet[1, 6].Sample(
                paths =>
                {
                    using var place = new TempFolder();

                    var names = SourceNames.Of([.. paths.Select(path => new NamedText(path, ""))]);
                    Array.ForEach(names, name => place.Write(name, ""));

                    Directory.GetFiles(place.Root, "*", SearchOption.AllDirectories).Length.ShouldBe(paths.Count);
                },
                seed: "0000000000aa",
                iter: 100,
                threads: 1);

    private static FileItem InMemory(byte[] bytes) => new("hw.zip", bytes.Length, () => new MemoryStream(bytes));

    private static Work Read(byte[] archive) =>
        Work.Read(new Handin("bo", null, [("hw.zip", InMemory(archive))]), new(Catalog.Languages), _ => { });

    private static byte[] TarGz()
    {
        using var bytes = new MemoryStream();
        using (var tar = new TarWriter(new GZipStream(bytes, CompressionLevel.NoCompression)))
        {
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, "hw/a.cs")
            {
                DataStream = new MemoryStream("text"u8.ToArray()),
                ModificationTime = DateTimeOffset.UnixEpoch,
            });
            tar.WriteEntry(new UstarTarEntry(TarEntryType.SymbolicLink, "hw/b.cs")
            {
                LinkName = "a.cs",
                ModificationTime = DateTimeOffset.UnixEpoch,
            });
        }

        return bytes.ToArray();
    }
}
