using Judge.Core.Files;
using Judge.Core.Files.Yaml;
using Judge.Core.Languages.Shared;
using Judge.Runner.Sandbox;

namespace Judge.Core.Languages.Java;

/// <summary>Java, by the system's JDK. Surveyor.java compiles a solution, and Host.java executes it.</summary>
internal sealed class JavaLanguage(Workshop workshop) : Language
{
    private const string Classes = "classes";
    private const string OpensLang = "--add-opens=java.base/java.lang=ALL-UNNAMED";

    // What the JVM and the host keep in the heap.
    private const long OwnHeapKb = 2 << 10;

    private readonly Lazy<Task<Jdk>> jdk = new(Jdk.FindAsync);

    public override string Id => "java";

    public override string Title => "Java";

    public override IReadOnlyList<string> Extensions => [".java"];

    public override string Example => "class A { public static void main(String[] a) { System.out.println(1); } }";

    public override FunctionForm ReadForm(YamlValue value) => FunctionForm.Read(Family, value, ValueTypeOf);

    public override async Task<string> DescribeToolsAsync() => $"JDK {(await jdk.Value).Version}";

    public override void ExpectBuild()
    {
        base.ExpectBuild();
        _ = Task.Run(() => jdk.Value);
    }

    public override async Task<Build> BuildAsync(Solution solution, Contract contract, CancellationToken cancellation)
    {
        var java = (await jdk.Value).Java;
        var host = await BuildHostAsync(java, cancellation);
        var forms = contract.FormsOf(Family);
        return await workshop.BuildAsync(
            solution,
            [java.Identity, NamedText.HashOf(solution.NamedFiles), .. forms.Select(form => form.Signature.Text)],
            CompileAsync,
            (product, folder) => new RuntimeProgram(
                forms.ElementAtOrDefault(product.Form),
                folder,
                (memoryKb, files) => Confine(java, host, folder, product.Entry, memoryKb, files),
                OverheadKb),
            cancellation);

        async Task<Product> CompileAsync(WorkFolder folder)
        {
            // A module's descriptor from an IDE would hide the classes from the host.
            var files = solution.NamedFiles
                .Select(file => Path.GetFileName(file.Name) == "module-info.java" ? file with { Text = "" } : file)
                .ToList();
            folder.Write(files, "source");
            string[] arguments =
            [
                .. Jdk.Flags, "-XX:TieredStopAtLevel=1", "-Xmx1g", "-Xss64m",
                .. ClassArchive.ForCompiling.Flags(host, folder[""]),
                "-cp", Path.GetRelativePath(folder[""], host), "judge.host.Surveyor", Survey.File, Classes,
                .. files.Select(file => "source/" + file.Name),
            ];
            var survey = await Survey.TakeAsync(
                folder, java with { Readable = [.. java.Readable, host] }, arguments, cancellation);
            var product = new EntryChoice(forms, ShapeOf, "`static void main(String[] args)`").Choose(survey);
            return product.Errors.Count > 0 ? product : product with
            {
                Entry = [.. product.Entry[1..], .. forms.ElementAtOrDefault(product.Form)?.ParameterValueTypes ?? []],
                Files = folder.List(name => name.StartsWith(Classes + "/", StringComparison.Ordinal)),
            };
        }
    }

    private static string? ValueTypeOf(string type) => type switch
    {
        "int" or "long" or "double" => type,
        "boolean" => "bool",
        "String" => "string",
        [.. var element, '[', ']'] => FunctionForm.ArrayOf(ValueTypeOf(element)),
        _ => null,
    };

    private static string ShapeOf(FunctionForm form) =>
        $"{form.Signature.Function.Type}({string.Join(',', form.Signature.Parameters.Select(part => part.Type))})";

    // An array must fit in the old generation, so that gets the whole limit, and the young one comes on top.
    private static long YoungKb(long memoryKb) => Math.Clamp(memoryKb / 16, 2 << 10, 32 << 10);

    // Room for the JIT's work and code, and for the collector's stack, which can take a quarter of the heap's size.
    private static long OverheadKb(long memoryKb) => YoungKb(memoryKb) + (32 << 10) + (memoryKb / 4);

    private Task<string> BuildHostAsync(Tool java, CancellationToken cancellation)
    {
        string[] sources =
            ["Host.java", "Values.java", "Console.java", "HeapWatch.java", "Surveyor.java", "Rehearsal.java"];
        return workshop.BuildOwnAsync(
            java,
            sources,
            [
                .. Jdk.Flags, "-XX:TieredStopAtLevel=1", "-Xmx256m", ClassArchive.ForCompiling.ListingFlag,
                "-m", "jdk.compiler/com.sun.tools.javac.Main",

                // Joining strings by invokedynamic would add much to each start.
                "-XDstringConcat=inline", "-d", ".", .. sources,
            ],
            "Is it of a JDK, 11 or later?",
            ArchiveClassesAsync,
            cancellation);

        async Task ArchiveClassesAsync(WorkFolder folder)
        {
            var listing = ClassArchive.ForExecuting.ListingFlag;
            string[] rehearsal = [.. Jdk.Flags, "-Xmx256m", OpensLang, listing, "-cp", ".", "judge.host.Rehearsal"];
            _ = await folder.RunAsync(java, rehearsal, cancellation);
            await ClassArchive.ForExecuting.TryMakeAsync(folder, java, cancellation);
            await ClassArchive.ForCompiling.TryMakeAsync(folder, java, cancellation);
        }
    }

    private Confinement Confine(Tool java, string host, string folder, string[] entry, long memoryKb, StreamFiles files)
    {
        var (old, young, stack) = (memoryKb + OwnHeapKb, YoungKb(memoryKb), RunnerLaunch.StackBytes(memoryKb));
        string[] command =
        [
            java.Path, .. Jdk.Flags, $"-Xmx{old + young}k", $"-Xms{(old / 2) + young}k", $"-Xmn{young}k",
            $"-Xss{stack >> 10}k", "-XX:CICompilerCount=2", "-DONLINE_JUDGE=true",

            // With these pages, the JVM takes seconds and gigabytes to search an overflowed stack.
            "-XX:StackReservedPages=0",

            // Or a full collection would leave some garbage in place, which would count.
            "-XX:MarkSweepDeadRatio=0",

            // Or an exception from compiled code would have no line.
            "-XX:-OmitStackTraceInFastThrow",
            OpensLang, .. ClassArchive.ForExecuting.Flags(host, folder),

            // Relative, as the cache's own path may hold a colon.
            "-cp", $"{Path.GetRelativePath(folder, host)}:{Classes}", "judge.host.Host", $"{stack}", $"{old << 10}",
            .. entry,
        ];
        var plain = RunnerLaunch.Confine(workshop.Sandbox, memoryKb, files, [.. java.Readable, host, folder], command);
        return plain with
        {
            StackBytes = RunnerLaunch.OrdinaryStackBytes,
            Environment = java.Environment,
        };
    }
}
