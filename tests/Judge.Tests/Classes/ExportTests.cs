using CsCheck;
using Judge.Core;
using Judge.Core.Classes.Exports;
using Judge.Core.Classes.Handins;
using Judge.Core.Files;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Classes;

public sealed class ExportTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly Heard heard = new();

    public static TheoryData<string, string, string> Layouts => new()
    {
        {
            "Ann Lee_7_assignsubmission_file/a.cs|Ann Lee_7_assignsubmission_file/b.cs|"
                + "Ann Lee_8_assignsubmission_file/a.c",
            "Moodle", "Ann Lee (7): a.cs b.cs|Ann Lee (8): a.c"
        },
        { "Bo_7_assignsubmission_file_/x/a.cs|Bo_7_assignsubmission_onlinetext_/t.html", "Moodle", "Bo (7): x/a.cs" },
        { "Bo_7_assignsubmission_file_my_a.cs|Bo_7_assignsubmission_file_b.cs", "Moodle", "Bo (7): b.cs my_a.cs" },
        { "Bo_7_assignsubmission_file/a.cs|By mail/a.cs|cy.py", "Moodle", "Bo (7): a.cs|By mail: a.cs|cy: cy.py" },
        {
            "first/Bo_7_assignsubmission_file/a.cs|late/Bo_7_assignsubmission_file/a.cs|"
                + "late/Cy_9_assignsubmission_file/c.c",
            "Moodle", "Bo (7): first/a.cs late/a.cs|Cy (9): late/c.c"
        },
        {
            "leeann_7_90_a-1.cs|leeann_7_91_1_2_b.cs|leeann_LATE_8_92_a.cs|oz_9_text.html|anon_x7Kp2_93_a.py",
            "Canvas", "anon (x7Kp2): a.py|leeann (7): a-1.cs 1_2_b.cs|leeann (8) late: a.cs|oz (9): "
        },
        { "a_26_1_x.c|b_26_1_x.c", "a file per student", "a_26_1_x: a_26_1_x.c|b_26_1_x: b_26_1_x.c" },
        { "h-1-submissions/h-1-a-b/a.cs|h-1-submissions/h-1-bo/.git/x.cs", "GitHub Classroom", "a-b: a.cs|bo: " },
        { "hw-submissions/hw-ann/a.cs", "GitHub Classroom", "ann: a.cs" },
        { "class/j.lee/a.cs|class/bo/x/a.cs|class/bo/x/b.cs", "a folder per student", "bo: x/a.cs x/b.cs|j.lee: a.cs" },
        { "Bo Oz_7_assignsubmission_file/a.cs|bo_oz.py", "Moodle", "Bo Oz (7): a.cs bo_oz.py" },
        { "hw/ann.c|hw/bo.c|hw/Makefile", "a file per student", "ann: ann.c|bo: bo.c" },
        { "Section A/ann.c|Section B/ann.c", "a file per student", "ann: ann.c|ann: ann.c" },
        { "bo/a.c|late/bo/a.c|late/cy/a.c", "a folder per student", "bo late: a.c late/bo/a.c|cy late: late/cy/a.c" },
        { "ann/a.cs", "a folder per student", "ann: a.cs" },
        { "j.lee.cs.txt|bo.py|bo.cs|cy.docx", "a file per student", "bo: bo.cs bo.py|cy: |j.lee: j.lee.cs.txt" },
        { "Zoe\u0308/a.cs|__MACOSX/Zoe\u0308/._a.cs|bo/.DS_Store", "a folder per student", "Zoë: a.cs|bo: " },
    };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Layouts))]
    public void An_export_gives_the_same_students_unzipped_zipped_and_zipped_again(
        string files, string layout, string students)
    {
        var paths = files.Split('|');
        Array.ForEach(paths, path => folder.Write("unzipped/" + path, "text"));
        var zip = Zips.Of(paths.Select(path => (path, (object)"text")));
        folder.Write("export.zip", zip);
        folder.Write("again.zip", Zips.Of(("downloads/export.zip", zip)));
        folder.Write("windows.zip", Zips.Of(paths.Select(path => ($"all/{path}".Replace('/', '\\'), (object)"t"))));

        foreach (var export in (string[])["unzipped", "export.zip", "again.zip", "windows.zip"])
        {
            Read(export).ShouldBe((layout, students), export);
        }
    }

    [Theory]
    [InlineData(850, "Zoë Müller")]
    [InlineData(852, "Žofie Dvořáková")]
    [InlineData(866, "Анна Иванова")]
    [InlineData(1251, "Анна Иванова")]
    [InlineData(932, "山田さくら")]
    [InlineData(949, "김민준 학생의 롤러코스터 과제")]
    public void Names_in_a_legacy_encoding_are_read(int page, string name)
    {
        folder.Write("e.zip", Zips.Of(LegacyText.Page(page), ($"{name}/a.cs", "text"), ("~/a.cs", "text")));

        Read("e.zip").Students.Split('|').ShouldContain($"{name}: a.cs");
    }

    [Fact]
    public void A_roster_tells_a_folder_of_students_from_a_folder_of_attempts()
    {
        Array.ForEach(["reds/ann.c", "reds/bo.c", "cy/ann.c", "di/a.c"], path => folder.Write("all/" + path, "text"));

        Read("all", "ann", "cy").Students.ShouldBe("ann: ann.c|bo: bo.c|cy: ann.c|di: a.c");
    }

    [Fact]
    public void What_is_passed_over_is_named()
    {
        folder.Write("e.zip", Zips.Of(("Bo_7_assignsubmission_file/a.cs", "t"), ("notes.pdf", ""), ("../up.cs", "")));

        Read("e.zip").Students.ShouldBe("Bo (7): a.cs");
        heard.Warnings.ShouldBe(
        [
            "(../up.cs) was passed over: its path leads outside its folder.",
            "notes.pdf was passed over: it is no student's work.",
        ]);
    }

    [Theory]
    [InlineData("none.zip", "there is no such file or folder")]
    [InlineData("my.cs", "Use `run`")]
    [InlineData("text.zip", "damaged, or cut short")]
    [InlineData("class.rar", "only zip and tar.gz")]
    [InlineData("empty", "nobody's work is in it")]
    public void What_is_no_export_is_refused_with_the_cause(string name, string cause)
    {
        Array.ForEach(["my.cs", "text.zip", "class.rar", "empty/.keep"], file => folder.Write(file, "some text"));

        Should.Throw<BadInputException>(() => Read(name)).Message.ShouldContain(cause);
    }

    [Fact]
    public void A_name_reads_back_as_Moodle_and_Canvas_put_it_together() =>
        Gen.String[Gen.Char["abé-"], 1, 9].Select(Gen.Int[1, 99999], Gen.Bool, Gen.String[Gen.Char["aB_1 .-"], 1, 12])
            .Sample(
                (name, id, late, file) =>
                {
                    ExportedName.OfMoodle($"A {name}_{id}_assignsubmission_file_{file}")
                        .ShouldBe(new($"A {name}", $"{id}", file));
                    ExportedName.OfCanvas($"{name}_{(late ? "LATE_" : "")}{id}_77_{file}")
                        .ShouldBe(new(name, $"{id}", file) { IsLate = late, Attachment = "77" });
                },
                seed: "0000000000aa",
                iter: 500,
                threads: 1);

    private (string Layout, string Students) Read(string name, params string[] roster)
    {
        using var reader = new ExportReader(new(Catalog.Languages), new HashSet<string>(), heard)
        {
            IsStudent = student => roster.Contains(student),
        };
        var export = reader.Read(folder[name]);
        var students = export.Handins.Select(handin => $"{handin.Label}{(handin.IsLate ? " late" : "")}: "
            + string.Join(' ', Work.Read(handin, new(Catalog.Languages), heard.Warn).Sources
                .Select(file => file.Path)));
        return (export.Layout, string.Join('|', students.Order(StringComparer.Ordinal)));
    }
}
