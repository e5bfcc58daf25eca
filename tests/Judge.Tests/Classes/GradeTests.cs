using System.IO.Compression;
using System.Text.Json;
using CliWrap.Buffered;
using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Classes;

/// <summary>The three exports, on a task with just enough tests to tell their solutions apart.</summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class GradeTests : IDisposable
{
    private static readonly string Moodle = Export("moodle.zip");
    private static readonly string Worksheet = Export("moodle-worksheet.csv");

    private readonly TempFolder task = SmallTask.Create();

    public GradeTests() =>
        task.AddTest("  - { name: larger, subtasks: [4], family: random, with: { n: 40, max: 1000 } }");

    public void Dispose() => task.Dispose();

    [FactWith("gcc")]
    public async Task A_Moodle_class_gets_its_rows_its_worksheet_and_its_feedback()
    {
        var outcome = await GradeAsync(Moodle, "--roster", Worksheet, "--feedback", "out");

        var run = outcome.ShouldExitWith(1).Report;
        Rows(run).ShouldBe(
        [
            "101 100", "102 64", "103 100", "104 100", "105 100", "106 Unreadable", "107 100", "108 100", "109 0",
            "110 Missing",
        ]);
        run.Students![6].Note.ShouldBe("Judged final.cs, the best of 2 attempts. The other: first try.cs.");
        using var json = JsonDocument.Parse(outcome.Output);
        json.RootElement.GetProperty("students")[9].EnumerateObject().Select(field => $"{field.Name}={field.Value}")
            .ShouldBe(
            [
                "name=Student Iota", "id=110", "status=missing", "late=False", "files=[]",
                "note=Nothing was handed in.",
            ]);

        string[] grades = ["", "10.00", "6.40", "10.00", "10.00", "10.00", "", "10.00", "10.00", "0.00", ""];
        File.ReadAllLines(task["moodle-worksheet-graded.csv"]).Select(line => line.Split("\"[Judge: ")[0]).ShouldBe(
            File.ReadAllLines(Worksheet).Zip(grades, (line, grade) => line.Replace("\",,10.00", $"\",{grade},10.00")));

        Directory.GetDirectories(task["out"]).Length.ShouldBe(10);
        foreach (var student in run.Students)
        {
            var page = File.ReadAllText(task[$"out/{student.Name}_{student.Id}_assignsubmission_file_/feedback.html"]);
            page.ShouldContain(student.Name);
            run.Students.Where(other => other.Name != student.Name).ShouldAllBe(other => !page.Contains(other.Name));
            page.Contains("static class Sets", StringComparison.Ordinal).ShouldBe(student.Id is "103" or "104");
        }
    }

    [Theory]
    [InlineData("canvas.zip", "201 100|202 64 late|204 100|205 Unreadable|203 100")]
    [InlineData("classroom.zip", "student-alpha 100|student-beta 64|student-gamma 0")]
    public async Task The_other_exports_get_their_due(string export, string rows) =>
        Rows((await GradeAsync(Export(export))).Report).ShouldBe(rows.Split('|'));

    [FactWith("gcc")]
    public async Task Grading_again_compiles_only_what_is_new_and_keeps_the_earlier_grades()
    {
        ZipFile.ExtractToDirectory(Moodle, task["class"]);
        task.Write("class/Student Zeta_106_assignsubmission_file/a.c", "int main( {");
        var call = JudgeCli.Command(["grade", "class", "--roster", Worksheet, "--feedback", "out.zip"], task["home"])
            .WithWorkingDirectory(task.Root);
        await call.RunAsync();
        var (before, earlier) = (await CompiledAsync(), File.ReadAllBytes(task["moodle-worksheet-graded.csv"]));
        task.Write("class/Student Iota_110_assignsubmission_file/a.cs", "Console.WriteLine(3);");

        var outcome = await call.RunAsync();

        outcome.Output.ShouldContain("10 judged");

        // The new solution, and perhaps the compiler's start-up profile.
        (await CompiledAsync()).Except(before).Count().ShouldBeInRange(1, 2);
        Directory.GetLastWriteTimeUtc(task["home/cache/work"])
            .ShouldBeLessThan(File.GetLastWriteTimeUtc(task["class/Student Iota_110_assignsubmission_file/a.cs"]));
        File.ReadAllBytes(task["moodle-worksheet-graded.csv.~1~"]).ShouldBe(earlier);
        await using var zip = await ZipFile.OpenReadAsync(task["out.zip"]);
        zip.Entries[0].FullName.ShouldBe("Student Alpha_101_assignsubmission_file_/feedback.html");

        // With their inodes: an entry that is written again gets a new one, while its time changes at each use.
        async Task<string[]> CompiledAsync() => Sdk.Attempt.Tokens(
            (await CliWrap.Cli.Wrap("find").WithArguments([task["home/cache/compiled"], "-printf", "%P:%i "])
                .ExecuteBufferedAsync()).StandardOutput);
    }

    [Fact]
    public async Task As_CSV_the_report_is_the_filled_in_roster_scaled_to_the_judged_subtasks()
    {
        task.Write("book.csv", "Student,ID,Section,Railroad (1)\nPoints Possible,,,8\n\"Student, Beta\",202,A,\n");

        var outcome = await task.CallAsync(
            "grade", Export("canvas.zip"), "--roster", "book.csv", "--subtask", "1", "--output", "out.csv");

        File.ReadAllText(task["out.csv"]).ShouldEndWith("\"Student, Beta\",202,A,8.00\n");
        outcome.Errors.ShouldContain("book.csv gets no grade for alphastudent (201). It fits nobody on the roster.");
    }

    [Fact]
    public async Task A_judge_error_is_no_zero()
    {
        task.Edit("checker/Checker.cs", "Attempt attempt)\n    {", "Attempt attempt)\n    { int.Parse(\"x\");");
        task.Write("class/ann.cs", "Console.WriteLine(3);");

        var outcome = (await GradeAsync("class")).ShouldExitWith(3);

        var student = outcome.Report.Students.ShouldNotBeNull().ShouldHaveSingleItem();
        student.Score.ShouldBeNull();
        student.Note.ShouldContain("no grade yet");
    }

    [Theory]
    [InlineData("--output", "list.csv", "--output names the input")]
    [InlineData("--feedback", "class/", "--feedback needs a place of its own")]
    [InlineData("--feedback", "list.csv/pages", "--feedback cannot be written")]
    public async Task What_the_call_reads_is_never_replaced(string option, string value, string cause)
    {
        task.Write("class/ann.cs", "");
        task.Write("list.csv", "ann");

        (await task.CallAsync("grade", "class", "--roster", "list.csv", option, value))
            .ShouldExitWith(2).Errors.ShouldContain(cause);
    }

    private static string Export(string name) => Checkout.PathOf($"tests/Judge.Tests/Classes/Exports/{name}");

    private static IEnumerable<string> Rows(RunRecord run) => run.Students!.Select(student =>
        $"{student.Id ?? student.Name} {(object?)student.Score ?? student.Status}{(student.Late ? " late" : "")}");

    private Task<Outcome> GradeAsync(params string[] arguments) =>
        task.CallAsync(["grade", "--format", "json", .. arguments]);
}
