using Judge.Core.Files;
using Judge.Core.Languages.Shared;
using Judge.Core.Text;

namespace Judge.Core.Languages.C;

/// <summary>Compiles a C or C++ solution: as each form of the function in turn, and then as a program.</summary>
internal sealed class GccCompilation(
    GccLanguage language, Tool gcc, string[] flags, WorkFolder folder, IReadOnlyList<NamedText> files,
    IReadOnlyList<FunctionForm> forms)
{
    public const string SupportObject = "judge-support.o";

    /// <summary>Keeps the solution's files apart from the judge's and the task's.</summary>
    public const string SourceFolder = "source/";

    private readonly string adapterFile = "judge-adapter" + language.Extensions[0];
    private readonly List<CSource> sources = [.. files.Select(file => new CSource(file))];

    // A file that another includes is compiled as a part of that.
    private IEnumerable<CSource> Units => sources.Where(source =>
        Language.HasExtension(source.Name, language.Extensions)
        && !sources.Exists(other => other != source && other.Includes.Contains(Path.GetFileName(source.Name))));

    public async Task<Product> CompileAsync(CancellationToken cancellation)
    {
        folder.Write(files.Select(file => file with { Text = file.Text + "\n" }), SourceFolder);
        foreach (var (index, form) in forms.Index())
        {
            if (FindHolder(form.Name) is not { } holder)
            {
                continue;
            }

            folder.Write([new(adapterFile, Adapter.Write(form, SourceFolder + holder.Name, language.IsCpp))]);
            if (await LinkAsync(holder, cancellation) is not { } trouble)
            {
                return Made(index);
            }

            if (GccErrors.InSolution(trouble, adapterFile) is [_, ..] own)
            {
                return Product.Failure(own);
            }

            // The call fits, and something else is missing.
            if ((!trouble.Contains("error: ", StringComparison.Ordinal)
                    || trouble.Contains("ld returned", StringComparison.Ordinal))
                && GccErrors.Unplaced(trouble) is var missing
                && !missing.Exists(error => error.Message.Contains(form.Name, StringComparison.Ordinal)))
            {
                return Product.Failure(missing);
            }
        }

        var output = await LinkAsync(null, cancellation);
        var likeliest = DescribeLikeliest();
        return output switch
        {
            // A main that reads nothing, beside what looks like the function, is the contestant's own trial of it.
            null when likeliest is null || sources.Exists(source => source.ReadsInput) => Made(Product.WholeProgram),
            not null when GccErrors.InSolution(output, adapterFile) is [_, ..] own => Product.Failure(own),
            not null when !output.Contains("reference to `main'", StringComparison.Ordinal) =>
                Product.Failure(GccErrors.Unplaced(output)),
            _ => Product.Failure(likeliest ?? CompileError.Of(
                forms is [var wanted, ..] ? $"no `{wanted.Signature.Text}`, and no `main`." : "no `main`.")),
        };
    }

    /// <summary>The unit that the call to the function is added to; null if no file names the function.</summary>
    private CSource? FindHolder(string function)
    {
        var naming = sources.FindAll(source => source.Functions.Any(found => found.Name == function));
        var defining = naming.Find(source => source.Defines(function)) ?? naming.FirstOrDefault();
        return defining is null || Units.Contains(defining)
            ? defining
            : Units.FirstOrDefault(unit => unit.Includes.Contains(Path.GetFileName(defining.Name))) ?? defining;
    }

    private Product Made(int form) => new([], form, [], [Gcc.Output])
    {
        IsAlsoProgram = form != Product.WholeProgram
            && sources.Exists(source => source.Defines("main"))
            && sources.Exists(source => source.ReadsInput),
    };

    private Task<string?> LinkAsync(CSource? holder, CancellationToken cancellation) => folder.RunAsync(
        gcc,
        [
            .. flags, "-I.", "-iquote", SourceFolder,
            .. files.Where(file => Language.HasExtension(file.Name, language.HeaderExtensions))
                .Select(file => "-iquote" + SourceFolder + Path.GetDirectoryName(file.Name)).Distinct(),
            "-x", language.IsCpp ? "c++" : "c", .. holder is null ? [] : new[] { adapterFile, "-Wl,--wrap=main" },
            .. Units.Where(unit => unit != holder).Select(unit => SourceFolder + unit.Name),
            "-x", "none", SupportObject, "-lm", "-o", Gcc.Output,
        ],
        cancellation);

    /// <summary>What is wrong with the function that is most likely meant; null if none looks like it.</summary>
    private CompileError? DescribeLikeliest()
    {
        var alike =
            from source in sources
            from function in source.Functions
            where forms.Any(form => Spelling.IsClose(function.Name, form.Name))
            select (source, function.Name, source.LineAt(function.Offset));
        if (alike.FirstOrDefault() is not ({ } holder, var name, var line))
        {
            return null;
        }

        var advice = name != forms[0].Name ? $"`{name}`: rename it."
            : holder.RedefinesInt
                ? "that name, but `#define int` changes its types. Put `#undef int` before the function."
            : $"`{holder.HeadingOn(line)}`: make it match, outside any class or namespace.";
        return new(holder.Name, line, 0, "", $"no `{forms[0].Signature.Text}`. Line {line} has {advice}");
    }
}
