using CliWrap;
using Judge.Core.Records;
using Judge.Tests.EndToEnd;
using static Judge.Tests.EndToEnd.Eventually;

namespace Judge.Tests.Languages;

[Trait(Tier.Name, Tier.Slow)]
public sealed class PrecompiledHeaderTests : IDisposable
{
    private const string Opening = "#include \"railroad.h\"\n#include <bits/stdc++.h>\n";
    private const string Three = "long long plan_roller_coaster(std::vector<int> s, std::vector<int>) "
        + "{ return std::set<int>(s.begin(), s.end()).size() - 1; }\n";
    private const string Sample = "testdata/sample.in";

    private readonly TempFolder task = SmallTask.Create();

    public void Dispose() => task.Dispose();

    [FactWith("gcc", "g++")]
    public async Task A_header_is_made_in_the_background_changes_no_meaning_and_is_not_trusted_when_damaged()
    {
        (await JudgeAsync(Opening + Three)).Verdict.ShouldBe(Verdict.AC);
        var made = await FindAsync(
            () => Directory.GetFiles(task["home/cache"], "*.gch", SearchOption.AllDirectories).FirstOrDefault());

        // From here on, a source that is given the header compiles only if the precompiled form is taken.
        File.WriteAllText(Path.ChangeExtension(made, null), "#error the text was read\n");
        (await JudgeAsync("// Again.\n" + Opening + "#pragma GCC optimize(\"O3\")\n" + Three)).Verdict
            .ShouldBe(Verdict.AC);
        var slip = (await JudgeAsync(Opening + Three + "  int x = y;\n")).CompilerMessages.ShouldHaveSingleItem();
        (slip.Line, slip.Column).ShouldBe((4, 11));
        (await JudgeAsync("#include \"railroad.h\"\n" + Three)).Verdict.ShouldBe(Verdict.CE);
        (await JudgeAsync("#define NDEBUG\n" + Opening + "int x = (assert(false), 0);\n" + Three)).Verdict
            .ShouldBe(Verdict.AC);

        // The function's file is a unit of its own here, and has not asked for the header.
        task.Write("project/main.cpp", Opening + "int main() {}\n");
        task.Write("project/solution.h", "#include <vector>\n" + Three);
        (await JudgeAsync(task.Run("--project", "project", "--input", Sample))).Verdict.ShouldBe(Verdict.CE);

        using (var file = File.OpenWrite(made))
        {
            file.Position = file.Length / 2;
            file.Write("damage"u8);
        }

        (await JudgeAsync("// Once more.\n" + Opening + Three)).Verdict.ShouldBe(Verdict.AC);
        File.Exists(made).ShouldBeFalse();
    }

    private Task<SolutionResult> JudgeAsync(string source)
    {
        task.Write("mine.cpp", source);
        return JudgeAsync(task.Run("mine.cpp", "--input", Sample));
    }

    private async Task<SolutionResult> JudgeAsync(Command command) =>
        (await command.WithVariable("JUDGE_HOME", task["home"]).RunAsync()).Report.Results.ShouldHaveSingleItem();
}
