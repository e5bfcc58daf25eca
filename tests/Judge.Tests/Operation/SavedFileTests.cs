using System.Text;
using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Operation;

[Trait(Tier.Name, Tier.Slow)]
public sealed class SavedFileTests : IDisposable
{
    private static readonly Dictionary<string, Func<string, byte[]>> Savings = new()
    {
        ["bom"] = text => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
        ["utf16"] = text =>
        [
            .. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n")),
        ],
        ["utf16be"] = Encoding.BigEndianUnicode.GetBytes,
        ["cp1250"] = text => CodePagesEncodingProvider.Instance.GetEncoding(1250)!.GetBytes(
            text.ReplaceLineEndings("\r\n\r\n")),
    };

    private readonly TempFolder task = SmallTask.Create();

    public void Dispose() => task.Dispose();

    [Theory]
    [InlineData("bom")]
    [InlineData("utf16")]
    [InlineData("utf16be")]
    [InlineData("cp1250")]
    public async Task Sources_inputs_and_YAML_mean_the_same_however_they_were_saved(string saving)
    {
        const string comment = "Horská dráha, příliš žluťoučká\n";
        Resave("problem/problem.yaml", "# " + comment);
        Resave("testdata/plan.yaml", "# " + comment);
        Save("testdata/sample.in", "\n4\n1\t7\n\n 4  3 \n5\t8\n6 6\n\n");
        Save("můj [1].CS", "long plan_roller_coaster(int[] s, int[] šťáva) => šťáva[0] == 7 ? 3 : -1;");
        Save(
            "můj (2).C",
            $"// {comment}long long plan_roller_coaster(int n, int* s, int* t) {{ return t[0] == 7 ? 3 : -1; }}");
        var files = Array.FindAll(["můj [1].CS", "můj (2).C"], Tools.Allow);

        var outcome = await task.Run([.. files, "--subtask", "1"]).RunAsync();

        outcome.Report.Results.Count.ShouldBe(files.Length);
        foreach (var result in outcome.Report.Results)
        {
            result.Subtasks[0].Tests.Select(test => test.Verdict)
                .ShouldBe([Verdict.AC, Verdict.WA], result.CompilerOutput);
        }

        File.ReadAllText(task["testdata/subtask1/01-sample.in"]).ShouldBe("4\n1 7\n4 3\n5 8\n6 6\n");

        void Save(string name, string text) => task.Write(name, Savings[saving](text));

        void Resave(string name, string start) => Save(name, start + File.ReadAllText(task[name]));
    }

    [Fact]
    public async Task A_program_gets_a_clean_input_from_an_untidy_file()
    {
        task.Write("my input.IN", Savings["utf16"]("2\n\n1\t15\n 6 9"));
        task.Write("exact.cs", """Console.WriteLine(Console.In.ReadToEnd() == "2\n1 15\n6 9\n" ? 8 : -1);""");

        (await task.JudgeAsync("exact.cs", "--input", "my input.IN")).Verdict.ShouldBe(Verdict.AC);
    }

    [Fact]
    public async Task A_locale_with_a_decimal_comma_changes_nothing()
    {
        task.Write(
            "half.cs",
            """long plan_roller_coaster(int[] s, int[] t) => $"{0.5}" == "0.5" ? (long)double.Parse("3.0") : -1;""");

        var outcome = await task.Run("half.cs", "--input", "testdata/sample.in", "--time-limit", "1.5s")
            .WithVariable("LC_ALL", "cs_CZ.UTF-8")
            .WithVariable("LANG", "cs_CZ.UTF-8")
            .RunAsync();

        outcome.ShouldExitWith(0).Report.Limits.TimeMs.ShouldBe(1500);
    }
}
