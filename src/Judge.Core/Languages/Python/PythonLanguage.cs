using Judge.Core.Files;
using Judge.Core.Files.Yaml;
using Judge.Core.Languages.Shared;
using Judge.Runner.Sandbox;

namespace Judge.Core.Languages.Python;

/// <summary>Python, by CPython or PyPy. surveyor.py compiles a solution, and host.py executes it.</summary>
internal sealed class PythonLanguage : Language
{
    private const string Surveyor = "surveyor.py";
    private const string Host = "host.py";

    // Room for the JIT's work and code, the nursery, and what the collector has not got round to.
    private const long PyPyGrowthKb = 64 << 10;

    // The standard library alone, so that a verdict does not depend on what else is installed.
    private static readonly string[] Flags = ["-S", "-s", "-B", "-X", "utf8"];

    private readonly Workshop workshop;
    private readonly bool isPyPy;
    private readonly Lazy<Task<Interpreter>> interpreter;

    private PythonLanguage(Workshop workshop, bool isPyPy)
    {
        (this.workshop, this.isPyPy) = (workshop, isPyPy);
        interpreter = new(() => Interpreter.FindAsync(Id, Title, Tool.Packages(Id, Id)));
    }

    public override string Id => isPyPy ? "pypy3" : "python3";

    public override string Title => isPyPy ? "PyPy" : "Python";

    public override string Family => "python";

    public override IReadOnlyList<string> Extensions => [".py"];

    public override string LineComment => "#";

    public override string Example => "print(1)";

    public static PythonLanguage[] All(Workshop workshop) =>
        [new(workshop, isPyPy: false), new(workshop, isPyPy: true)];

    public override FunctionForm ReadForm(YamlValue value)
    {
        if (value.Content is not string)
        {
            throw value.Error("put quotes around a Python signature, or YAML reads its colon as a key's.");
        }

        var signature = PythonSignature.Parse(value.AsText()) ?? throw value.Error(
            $"`{value.AsText()}` is no signature. Write it like `\"def solve(a: int, b: list[int]) -> int\"`.");
        return FunctionForm.Of(Family, signature, value, PythonSignature.ValueTypeOf);
    }

    public override async Task<string> DescribeToolsAsync() => (await interpreter.Value).Version;

    public override void ExpectBuild()
    {
        base.ExpectBuild();
        _ = Task.Run(() => interpreter.Value);
    }

    public override async Task<Build> BuildAsync(Solution solution, Contract contract, CancellationToken cancellation)
    {
        var python = (await interpreter.Value).Tool;
        var forms = contract.FormsOf(Family);
        var hasFunction = contract.Forms.Count > 0;
        return await workshop.BuildAsync(
            solution,
            [
                python.Identity, NamedText.HashOf(solution.NamedFiles), $"{hasFunction}",
                .. forms.Select(form => form.Signature.Text),
            ],
            CompileAsync,
            (product, folder) => new RuntimeProgram(
                forms.ElementAtOrDefault(product.Form),
                folder,
                (memoryKb, files) => Confine(python, folder, product.Entry, memoryKb, files),
                _ => isPyPy ? PyPyGrowthKb : 0),
            cancellation);

        async Task<Product> CompileAsync(WorkFolder folder)
        {
            folder.Write(solution.NamedFiles, "source");
            folder.Write([new(Surveyor, Resource.Read(Surveyor)), new(Host, Resource.Read(Host))]);
            string[] names = [.. solution.Files.Select(file => file.Name)];
            var survey =
                await Survey.TakeAsync(folder, python, [.. Flags, Surveyor, Survey.File, .. names], cancellation);

            // Where no function was forgotten or left uncalled, a file that does next to nothing is a program too.
            if (!hasFunction && survey is { Mains: [], Functions: [] })
            {
                survey = survey with { Mains = [new(names[0], 1, "", 0)] };
            }

            var choice = new EntryChoice(forms, form => $"{form.Signature.Parameters.Count}", "code outside functions");
            return choice.Choose(survey) is var product && product.Errors.Count > 0 ? product : product with
            {
                Entry =
                [
                    $"{Array.IndexOf(names, product.Entry[0])}", .. product.Entry,
                    .. forms.ElementAtOrDefault(product.Form)?.ParameterValueTypes ?? [],
                ],
                Files = folder.List(name => name.EndsWith(".pyc", StringComparison.Ordinal)),
            };
        }
    }

    private Confinement Confine(Tool python, string folder, string[] entry, long memoryKb, StreamFiles files)
    {
        // Endless recursion must meet this before it has used twice the memory limit, so that it is called by its name.
        // CPython counts frames, the smallest of which take about 120 bytes. PyPy allows 786 bytes of stack for each.
        var depth = RunnerLaunch.StackBytes(memoryKb) / (isPyPy ? 1200 : 200);

        // Leaving recursion that PyPy's JIT has unrolled can take 20 KB for each level.
        string[] jit = isPyPy ? ["--jit", "max_unroll_recursion=0"] : [];
        string[] command =
            [python.Path, .. jit, .. Flags, Host + "c", $"{depth}", $"{(isPyPy ? 0 : memoryKb << 10)}", .. entry];
        string[] readable = [.. python.Readable, folder, "/proc/self"];
        return RunnerLaunch.Confine(workshop.Sandbox, memoryKb, files, readable, command) with
        {
            // PyPy's collector works hard only near its own limit.
            Environment = [.. python.Environment, "ONLINE_JUDGE=1", $"PYPY_GC_MAX={memoryKb}KB"],
        };
    }
}
