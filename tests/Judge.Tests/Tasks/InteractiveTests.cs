using Judge.Core.Records;
using Judge.Tests.EndToEnd;
using static Judge.Tests.Tasks.Formats;

namespace Judge.Tests.Tasks;

[Trait(Tier.Name, Tier.Slow)]
public sealed class InteractiveTests
{
    private const string Config = "validation: custom interactive\nlimits: {time_limit: 0.5}";

    [FactWith("python3")]
    public async Task The_first_fault_in_the_conversation_decides_whichever_side_ends_first()
    {
        const string wantsOne = "exit(42 if sys.stdin.readline() == '1\\n' else 43)", spin = "while True: pass";
        const string thinks = "end = time.process_time() + 1.2\nwhile time.process_time() < end: pass\n";
        (string Interactor, string Solution, Verdict Due)[] cases =
        [
            (wantsOne, "say(1)", Verdict.AC),
            (wantsOne, "say(1); print('x' * 3_000_000)", Verdict.AC),
            ("print('x' * 3_000_000); exit(42)", "pass", Verdict.AC),
            ("exit(42 if sys.stdin.read() == '1\\n' else 43)", "say(1)", Verdict.AC),
            ("exit(42)", "sys.stdin.read()", Verdict.AC),
            (thinks + "say(1); exit(42)", "input()", Verdict.AC),
            (wantsOne, "pass", Verdict.WA),
            (wantsOne, "say(2); input()", Verdict.WA),
            (wantsOne, "say(2)\n" + spin, Verdict.WA),
            (thinks + wantsOne, "say(2); exit(1)", Verdict.WA),
            (wantsOne, "exit(1)", Verdict.RE),
            ("input()", "1 / 0", Verdict.RE),
            (wantsOne, "say(1); sys.stdin.read(); exit(1)", Verdict.RE),
            (wantsOne, "say(1)\n" + spin, Verdict.TLE),
            (wantsOne, spin, Verdict.TLE),
            (wantsOne, "sys.stdout.write('1\\n'); sys.stdin.readline()", Verdict.TLE),
            ("1 / 0", "input()", Verdict.JE),
            ("exit(0)", "pass", Verdict.JE),
        ];

        // Each side does what the test says, and the interactor first passes the solution's part on.
        const string start = "import sys, time\ndef say(x): print(x, flush=True)\n";
        using var task = Folder(
            "problem.yaml", Config, "data/testdata.yaml", "on_reject: continue",
            "my.py", start + "exec(eval(sys.stdin.readline()))",
            "output_validators/v.py", start + "say(repr(open(sys.argv[2]).read()))\nexec(open(sys.argv[1]).read())");
        foreach (var (index, (interactor, solution, _)) in cases.Index())
        {
            task.With($"data/secret/{index:D2}.in", interactor, $"data/secret/{index:D2}.ans", solution);
        }

        var result = await task.JudgeAsync("my.py");

        result.Subtasks[0].Tests.Select(test => test.Verdict).ShouldBe(cases.Select(each => each.Due));
        result.Subtasks[0].Tests[^3].Message.ShouldEndWith("while the other side waited too. Was the output flushed?");
    }

    // More lines than C#'s and Java's consoles write before they would begin to buffer.
    [FactWith("gcc", "g++", "javac", "python3", "fpc")]
    public async Task Every_language_holds_a_long_conversation()
    {
        using var task = Package(
            "validation: custom interactive\nlimits: {time_limit: 20}", "secret/1",
            "output_validators/v.c", """
                #include <stdio.h>
                int main(void) {
                    for (int n = 51000, m; n > 0; n--) {
                        printf("%d\n", n); fflush(stdout);
                        if (scanf("%d", &m) != 1 || m != n) return 43;
                    }
                    puts("0"); return 42; }
                """,
            "my/a.cs", """
                new Thread(() => { for (string n; (n = Console.ReadLine()) != "0";) Console.WriteLine(n); }).Start();
                """,
            "my/A.java", """
                class A { public static void main(String[] a) { var in = new java.util.Scanner(System.in);
                    for (int n; (n = in.nextInt()) != 0;) System.out.println(n); } }
                """,
            "my/a.cpp", """
                #include <cstdio>
                int main() { for (int n; scanf("%d", &n), n;) printf("%d\n", n), fflush(stdout); }
                """,
            "my/a.py", "while (n := input()) != '0': print(n)",
            "my/a.pas",
            "var n: longint; begin readln(n); while n > 0 do begin writeln(n); flush(output); readln(n) end end.");

        var outcome = (await task.Run("my").RunAsync()).ShouldExitWith(0);

        outcome.Report.Results.Count.ShouldBe(5);
    }

    [FactWith("python3")]
    public async Task An_interactor_of_testlibs_convention_hands_its_notes_to_the_checker()
    {
        using var task = Folder(
            "1.in", "3", "2.in", "4", "judge.yaml", "interactor: talk.cs\nchecker: check.py",
            "talk.cs", "Console.Write(File.ReadAllText(args[0])); File.WriteAllText(args[1], Console.ReadLine());",
            "check.py", "import sys\nexit(0 if open(sys.argv[2]).read() == '9' else 'not 9')",
            "my.py", "import sys\nprint('thinking', file=sys.stderr); print(int(input()) ** 2)");

        var result = await task.JudgeAsync("my.py");

        result.Brief().ShouldBe("WA 50/100: WA 50/100");
        var failed = result.Subtasks[0].Tests[1];
        (failed.Message, failed.DebugOutput).ShouldBe(("not 9", "thinking\n"));
    }
}
