using Judge.Tests.EndToEnd;

namespace Judge.Tests.Commands;

[Trait(Tier.Name, Tier.Slow)]
public sealed class StressTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_wrong_solution_gets_a_tiny_input_with_both_answers_the_seed_and_a_ride()
    {
        const string solution = "solutions/wrong/never-joins.cs";

        var output = (await StressAsync(solution)).ShouldExitWith(1).Output;

        File.ReadAllLines(folder["found.in"])[0].ShouldBe("2");
        output.ShouldSatisfyAllConditions(
            text => text.ShouldContain("seed 5"),
            text => text.ShouldMatch(@"expected +\d+\s+got +\d+"),
            text => text.ShouldContain("An optimal ride"));
        (await JudgeCli.RunAsync("run", solution, "--input", folder["found.in"])).ShouldExitWith(1);
    }

    [Fact]
    public async Task A_crash_is_shrunk_to_the_fewest_sections_and_the_lowest_speeds()
    {
        var solution = Spoiled("if (n >= 3 && t.Max() >= 40) throw new InvalidOperationException(\"planted\");");

        var output = (await StressAsync(solution)).ShouldExitWith(1).Output;

        output.ShouldMatch(@"my\.cs, line \d+: InvalidOperationException: planted");
        Judge.Sdk.Attempt.Tokens(File.ReadAllText(folder["found.in"])).Order()
            .ShouldBe(["1", "1", "1", "1", "1", "3", "40"]);
    }

    [Fact]
    public async Task An_endless_loop_is_shrunk_too()
    {
        var output = (await StressAsync(Spoiled("while (n > 2) { }"))).ShouldExitWith(1).Output;

        output.ShouldContain(" s of CPU time");
        File.ReadAllLines(folder["found.in"])[0].ShouldBe("3");
    }

    [Fact]
    public async Task Larger_inputs_are_tried_when_small_ones_find_nothing()
    {
        (await StressAsync(Spoiled("if (n > 50) return -1;"), "--seconds", "20")).ShouldExitWith(1);

        File.ReadAllLines(folder["found.in"])[0].ShouldBe("51");
    }

    [Fact]
    public async Task A_solution_that_is_merely_slow_to_start_is_not_blamed()
    {
        var solution = Spoiled("if (n == 2) Thread.Sleep(400);");

        (await StressAsync(solution, "--seconds", "2")).ShouldExitWith(0)
            .Output.ShouldContain("No failing input was found");

        File.Exists(folder["found.in"]).ShouldBeFalse();
    }

    [Fact]
    public async Task Only_the_rule_of_the_chosen_subtask_applies() =>
        (await StressAsync("solutions/partial/plus-one.cs", "--subtask", "3", "--seconds", "2")).ShouldExitWith(0);

    [Fact]
    public async Task A_file_that_does_not_compile_gets_the_compilers_errors() =>
        (await StressAsync(Spoiled("int x = ;"))).ShouldExitWith(1).Output.ShouldContain("CS1525");

    [FactWith("gcc", "g++")]
    public async Task A_cpp_solution_is_stressed_alike()
    {
        var solution = folder.Write(
            "my.cpp",
            "#include <vector>\nlong long plan_roller_coaster(std::vector<int> s, std::vector<int> t) { return 0; }");

        (await StressAsync(solution)).ShouldExitWith(1);

        File.ReadAllText(folder["found.in"]).ShouldBe("2\n1 2\n1 2\n");
    }

    [FactWith("python3")]
    public async Task A_solution_of_several_files_is_stressed_and_the_printed_call_repeats_the_failure()
    {
        folder.Write("my/railroad.py", "from zero import ZERO\ndef plan_roller_coaster(s, t): return ZERO");
        folder.Write("my/zero.py", "ZERO = 0");

        var output = (await StressAsync(folder["my"])).ShouldExitWith(1).Output;

        output.ShouldContain("/my' --project --input ");
        (await JudgeCli.RunAsync("run", folder["my"], "--project", "--input", folder["found.in"])).ShouldExitWith(1)
            .Output.ShouldContain("Wrong answer");
    }

    [FactWith("python3")]
    public async Task A_language_that_starts_a_process_for_each_input_gets_to_the_large_ones_too()
    {
        folder.Write("my.py", File.ReadAllText(Checkout.PathOf("solutions/accepted/speed_graph.py")));
        folder.Edit("my.py", "    sections =", "    assert len(s) < 2000\n    sections =");

        (await StressAsync(folder["my.py"], "--seconds", "6")).ShouldExitWith(1).Output.ShouldContain("AssertionError");
    }

    [Fact]
    public async Task A_function_that_needs_its_main_is_stressed_as_the_program_that_it_is()
    {
        var solution = folder.Write("my.cs", File.ReadAllText(Checkout.PathOf("solutions/accepted/balance.cs"))
            .Replace("plan_roller_coaster", "Solve", StringComparison.Ordinal) + """
            class Program
            {
                static int[][] rows;
                static long plan_roller_coaster(int[] s, int[] t) => Railroad.Solve([.. rows.Select(row => row[0])], t);
                static void Main()
                {
                    rows = [.. new int[int.Parse(Console.ReadLine())]
                        .Select(_ => Array.ConvertAll(Console.ReadLine().Split(), int.Parse))];
                    Console.WriteLine(plan_roller_coaster(null, [.. rows.Select(row => row[1])]));
                }
            }
            """);

        (await StressAsync(solution, "--seconds", "2")).ShouldExitWith(0);
    }

    private Task<Outcome> StressAsync(string solution, params string[] flags) =>
        JudgeCli.RunAsync(["stress", solution, "--seed", "5", "--output", folder["found.in"], .. flags]);

    private string Spoiled(string statement)
    {
        folder.Write("my.cs", File.ReadAllText(Checkout.PathOf("solutions/accepted/balance.cs")));
        folder.Edit("my.cs", "int n = s.Length;", "int n = s.Length; " + statement);
        return folder["my.cs"];
    }
}
