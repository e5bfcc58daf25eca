namespace Judge.Tests.Tasks;

/// <summary>A task in the judge's own format with no class: print any number up to n, for that share of n.</summary>
internal static class ProgramTask
{
    public const string Checker = """
        import sys
        n, output = int(open(sys.argv[1]).read()), open(sys.argv[2]).read().split()
        if len(output) != 1 or not output[0].isdigit() or not 0 < int(output[0]) <= n:
            print("wrong answer no number up to", n, file=sys.stderr)
            sys.exit(1)
        if sys.argv[4:] != ["any"]:
            print("points", 100 * int(output[0]) / n, "could be more", file=sys.stderr)
            sys.exit(7)
        """;

    public static TempFolder Create() => Formats.Folder(
        "problem/problem.yaml", """
            name: most
            limits: { time: 2s, memory: 64MB }
            reference: solutions/right.py
            checker: { program: checker/check.py, out_of: 100 }
            validator: problem/validate.c
            subtasks:
              - { id: 1, points: 9.5, checker_args: any }
              - { id: 2, points: 50 }
              - { id: 3, points: 40.5, scoring: sum }
            """,
        "problem/statement.md",
        "# Most\n\nPrint *any* number ≤ `n_1`, for 100% of\n\n| a | b |\n| - | - |\n| 1 | & |\n",
        "problem/bounds.h", "enum { SMALL = 50 };",
        "problem/validate.c", """
            #include <stdio.h>
            #include "bounds.h"
            int main(int count, char **a) { int n;
                if (scanf("%d", &n) == 1 && (a[2][0] != '1' || n <= SMALL)) return 0;
                fputs("FAIL n is too large (stdin, line 1)", stderr); return 3; }
            """,
        "problem/code/gen.cs",
        "Console.WriteLine(args[0] == \"any\" ? int.Parse(args[1]) + 1000 : int.Parse(args[0]));",
        "checker/check.py", Checker,
        "testdata/plan.yaml", """
            tests:
              - { name: sample, subtasks: [1, 2, 3], input: "50  " }
              - { name: small, subtasks: [1, 3], run: problem/code/gen.cs 40 }
            """,
        "solutions/right.py", "# Expected: 1=AC 2=AC 3=AC\nprint(input())",
        "solutions/modest.py", "# Expected: 1=AC 2=AC 3=AC\nprint(29)");
}
