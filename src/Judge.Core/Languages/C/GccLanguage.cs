using Judge.Core.Files;
using Judge.Core.Files.Yaml;
using Judge.Core.Languages.Shared;
using Judge.Core.Records;

namespace Judge.Core.Languages.C;

/// <summary>C, or one standard of C++, by the system's gcc or g++.</summary>
internal sealed class GccLanguage(
    string id, string title, string standard, Workshop workshop, PrecompiledHeaders? precompiled) : Language
{
    private const string CFamily = "c";

    public override string Id => id;

    public override string Title => title;

    public override string Family => IsCpp ? "cpp" : CFamily;

    public override IReadOnlyList<string> Extensions => IsCpp ? [".cpp", ".cc", ".cxx"] : [".c"];

    public override IReadOnlyList<string> HeaderExtensions => [".h", ".hpp"];

    public override string Example => IsCpp
        ? "#include <iostream>\nint main() { std::cout << 1; }"
        : "#include <stdio.h>\nint main(void) { puts(\"1\"); }";

    public bool IsCpp => id != CFamily;

    private string[] Flags =>
    [
        Gcc.PlainDiagnostics, "-std=" + standard, "-O2", "-DONLINE_JUDGE", "-pthread",

        // A table with a first value can be gigabytes of assembly text.
        "-pipe",

        // Or endless recursion could become an endless loop, and get TLE.
        "-fno-optimize-sibling-calls",

        // A column counts characters, as in C#.
        "-ftabstop=1", "-fmax-errors=10",
    ];

    public static GccLanguage[] All(Workshop workshop, PrecompiledHeaders? precompiled) =>
    [
        new(CFamily, "C", "gnu17", workshop, null),
        .. ((int[])[23, 20, 17, 14])
            .Select(year => new GccLanguage($"cpp{year}", $"C++{year}", $"gnu++{year}", workshop, precompiled)),
    ];

    public override async Task<string> DescribeToolsAsync()
    {
        var gcc = FindCompiler();
        return $"{Path.GetFileName(gcc.Path)} {await gcc.AskAsync("-dumpfullversion")}";
    }

    public override FunctionForm ReadForm(YamlValue value)
    {
        var form = FunctionForm.Read(Family, value, ValueTypeOf);
        return form.Signature.Function.Type.EndsWith('*') && form.ValueType(form.Signature.Function) != "string"
            ? throw value.Error("a function cannot return a pointer, as its length is unknown. Return a std::vector.")
            : form;
    }

    public override async Task<Build> BuildAsync(Solution solution, Contract contract, CancellationToken cancellation)
    {
        var build = await CompileAsync(solution, contract, cancellation);
        if (build is not CompileFailure failure || !IsCpp || !GccErrors.SuggestOlderStandard(failure.Output))
        {
            return build;
        }

        foreach (var older in All(workshop, null).SkipWhile(language => language.Id != id).Skip(1).Reverse())
        {
            if (await older.CompileAsync(solution, contract, cancellation) is CompiledProgram)
            {
                var advice = $"It compiles as {older.Title}: give --language {older.Id}.";
                return failure with { Output = $"{failure.Output}\n{advice}" };
            }
        }

        return failure;
    }

    private async Task<Build> CompileAsync(Solution solution, Contract contract, CancellationToken cancellation)
    {
        var host = await HostedProgram.BuildHostAsync(FindCompiler(), workshop, cancellation);
        return await CompileAsync(solution, contract, [], Open, cancellation);

        Build Open(Product product, string folder) => new HostedProgram(
            FormsOf(contract).ElementAtOrDefault(product.Form),
            host,
            [Path.Combine(folder, Gcc.Output), "solution"],
            workshop.Sandbox)
        {
            Locate = LocateAsync,
        };

        async Task<string> LocateAsync(string crash, byte[] input, Limits limits, CancellationToken token)
        {
            try
            {
                var build = await CompileAsync(
                    solution, contract, SanitizedProgram.Flags,
                    (_, folder) => new SanitizedProgram(folder, workshop.Sandbox), token);
                return build is SanitizedProgram program
                    ? await program.LocateAsync(solution, crash, input, limits, token)
                    : crash;
            }
            catch (JudgeFailureException)
            {
                // The sanitizers' libraries may be missing, and the verdict stands without them.
                return crash;
            }
        }
    }

    private Task<Build> CompileAsync(
        Solution solution, Contract contract, string[] checks, Func<Product, string, Build> open,
        CancellationToken cancellation)
    {
        var (gcc, forms, files) = (FindCompiler(), FormsOf(contract), solution.FilesToCompile());
        string[] flags = [.. Flags, .. checks];
        return workshop.BuildAsync(
            solution,
            [
                gcc.Identity, .. flags, NamedText.HashOf(files), NamedText.HashOf(contract.Headers),
                .. forms.Select(form => form.Signature.Text),
            ],
            async folder =>
            {
                var support = await Gcc.BuildOwnAsync(gcc, workshop, "support.c", ["-c", .. checks], cancellation);
                File.Copy(support, folder[GccCompilation.SupportObject]);
                folder.Write(contract.Headers);
                if (precompiled is not null && checks.Length == 0 && PreambleOf(files) is var (name, preamble)
                    && await precompiled.FindAsync(gcc, flags, preamble, contract.Headers) is { } header)
                {
                    var product = await new GccCompilation(
                        this,
                        gcc with { Readable = [Path.GetDirectoryName(header.Path)!] },
                        [.. flags, "-include", header.Path],
                        folder,
                        [.. files.Select(file => file.Name == name ? file with { Text = preamble.Rest } : file)],
                        forms).CompileAsync(cancellation);

                    // A failure that has no place in the source may be the header's.
                    if (await header.IsSound && (folder.WasStopped || product.Errors.All(error => error.Line > 0)))
                    {
                        return product;
                    }
                }

                return await new GccCompilation(this, gcc, flags, folder, files, forms).CompileAsync(cancellation);
            },
            open,
            cancellation);
    }

    /// <summary>That of a solution's only unit, unless a file of its own could stand in for a header.</summary>
    private (string File, Preamble Preamble)? PreambleOf(IReadOnlyList<NamedText> files) =>
        files.Where(file => HasExtension(file.Name, Extensions)).ToList() is [var unit]
        && Preamble.Of(unit.Text) is { } preamble
        && !preamble.Includes.Any(
            name => files.Any(file => Path.GetFileName(file.Name) == Path.GetFileName(name[1..^1])))

        // Any other file might hold the function, and become a unit too.
        && new CSource(unit).Includes.IsSupersetOf(files.Except([unit]).Select(file => Path.GetFileName(file.Name)))

        // A source that includes itself would meet its preamble a second time.
        && !files.Any(file => file.Text.Contains("__FILE__", StringComparison.Ordinal)
            || new CSource(file).Includes.Contains(Path.GetFileName(unit.Name)))
            ? (unit.Name, preamble)
            : null;

    private List<FunctionForm> FormsOf(Contract contract) =>
        [.. contract.FormsOf(Family), .. IsCpp ? contract.FormsOf(CFamily) : []];

    private static string? ValueTypeOf(string type) =>
        type.Replace("const ", "", StringComparison.Ordinal).Replace("std::", "", StringComparison.Ordinal).TrimEnd('&')
            switch
        {
            ("int" or "double" or "bool" or "string") and var plain => plain,
            "long long" => "long",
            "char*" => "string",
            [.. var element, '*'] => FunctionForm.ArrayOf(ValueTypeOf(element)),
            ['v', 'e', 'c', 't', 'o', 'r', '<', .. var element, '>'] => FunctionForm.ArrayOf(ValueTypeOf(element)),
            _ => null,
        };

    private Tool FindCompiler() => IsCpp ? Gcc.FindCpp("C++") : Gcc.FindC(Title);
}
