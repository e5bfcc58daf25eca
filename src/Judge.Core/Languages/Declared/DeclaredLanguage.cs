using System.Globalization;
using System.Text.RegularExpressions;
using Judge.Core.Files;
using Judge.Core.Languages.Shared;
using Judge.Runner.Protocol;

namespace Judge.Core.Languages.Declared;

/// <summary>
/// A language for whole programs that a YAML file describes: one of the judge's own, or one of the user's.
/// </summary>
internal sealed class DeclaredLanguage(LanguageFile file, Workshop workshop) : Language
{
    public const string MainFile = "{main}";
    public const string AllFiles = "{files}";

    private const string ResourcePrefix = "languages/";
    private const int MaxErrors = 20;

    public override string Id => file.Id;

    public override string Title => file.Title;

    public override IReadOnlyList<string> Extensions => file.Extensions;

    public override IReadOnlyList<string> HeaderExtensions => file.Includes;

    public override string LineComment => file.Comment;

    public override string? Example => file.Example;

    private bool RunsItsProduct => file.Run[0].StartsWith("./", StringComparison.Ordinal);

    /// <summary>The user's come first, and replace those of the judge's that have the same name.</summary>
    public static IEnumerable<Language> All(string folder, Workshop workshop)
    {
        var users = Directory.Exists(folder)
            ? SourceFolder.List(folder).Select(found => found.Path).Where(path => HasExtension(path, [".yaml", ".yml"]))
            : [];
        return users.Select(path => LanguageFile.Parse(path, TextFile.ReadText(path)))
            .Concat(Resource.NamesUnder(ResourcePrefix).Select(name => LanguageFile.Parse(name, Resource.Read(name))))
            .DistinctBy(file => file.Id)
            .Select(file => new DeclaredLanguage(file, workshop));
    }

    public override Task<string> DescribeToolsAsync() =>
        Task.FromResult(string.Join(
            ", ", new[] { FindCompiler(), FindRuntime() }.Select(tool => tool?.Path).OfType<string>().Distinct()));

    // The file's commands may not work in the sandbox at all, and that is no error of the contestant's.
    public override async Task<Build> BuildAsync(
        Solution solution, Contract contract, CancellationToken cancellation) =>
        await CompileAsync(solution, cancellation) is var build && build is CompileFailure
        && ExampleSolution is { } example
        && await CompileAsync(example with { IsThrowaway = solution.IsThrowaway }, cancellation)
            is CompileFailure failure
            ? throw new JudgeFailureException(
                $"the example of {Title} does not compile. Its file may lack a path under `read`. {failure.Output}")
            : build;

    private async Task<Build> CompileAsync(Solution solution, CancellationToken cancellation)
    {
        var (compiler, runtime, files) = (FindCompiler(), FindRuntime(), solution.FilesToCompile());
        var host = await HostedProgram.BuildHostAsync(Gcc.FindC(Title), workshop, cancellation);
        if (FindMain(files) is not { } main)
        {
            var error = CompileError.Of($"it is not plain which file is the program. Name it main{Extensions[0]}.");
            return CompileFailure.Of(solution, [error]);
        }

        return await workshop.BuildAsync(
            solution, [compiler?.Identity ?? "", .. file.Compile, main, NamedText.HashOf(files)],
            RunCompilerAsync, Open, cancellation);

        async Task<Product> RunCompilerAsync(WorkFolder folder)
        {
            folder.Write(files);
            var output =
                compiler is null ? null : await folder.RunAsync(compiler, Fill(file.Compile)[1..], cancellation);
            return output is not null ? Product.Failure(ReadErrors(output, files))
                : RunsItsProduct && !File.Exists(folder[file.Run[0]])
                    ? Product.Failure(CompileError.Of($"this is no whole program: the compiler made no {file.Run[0]}."))
                : new([], Product.WholeProgram, [], folder.List(_ => true));
        }

        CompiledProgram Open(Product product, string folder)
        {
            var start = runtime?.Path ?? Path.Combine(folder, file.Run[0]);
            return new HostedProgram(null, host, [start, start, .. Fill(file.Run)[1..]], workshop.Sandbox)
            {
                Folder = folder,
                Readable = file.Readable,
                Environment = file.Environment,
                ExplainExit = ExplainExit,
            };
        }

        // With ./ in front, no name can pass for an option.
        string[] Fill(string[] command) =>
        [
            .. command.SelectMany(word => word == AllFiles
                ? files.Where(IsSource).Select(source => "./" + source.Name)
                : [word.Replace(MainFile, "./" + main, StringComparison.Ordinal)]),
        ];
    }

    private static int Number(Group digits) =>
        int.TryParse(digits.Value, CultureInfo.InvariantCulture, out var n) ? n : 0;

    private bool IsSource(NamedText source) =>
        !HasExtension(source.Name, file.Includes) || HasExtension(source.Name, Extensions);

    private Reply ExplainExit(int code, string lastWords) => file.OutOfMemory?.IsMatch(lastWords) == true
        ? new(ReplyKind.OutOfMemory)
        : new(ReplyKind.Finished, code, file.ExitCodes.GetValueOrDefault(code, ""));

    private Tool? FindCompiler() => file.Compile is [var name, ..] ? Find(name) : null;

    private Tool? FindRuntime() => RunsItsProduct ? null : Find(file.Run[0]);

    private Tool Find(string name) => Tool.Find(name, Title, file.Install) with
    {
        Readable = file.Readable,
        Environment = ["LC_ALL=C", .. file.Environment],
    };

    private string? FindMain(IReadOnlyList<NamedText> files)
    {
        if (files.Count == 1
            || !file.Compile.Concat(file.Run).Any(word => word.Contains(MainFile, StringComparison.Ordinal)))
        {
            return files.First(IsSource).Name;
        }

        try
        {
            var likely =
                files.Where(source => IsSource(source) && (file.Main?.IsMatch(source.Text) ?? true))
                .Select(source => source.Name).ToList();
            return likely is [var only] ? only : likely.Find(
                name => Path.GetFileNameWithoutExtension(name).Equals("main", StringComparison.OrdinalIgnoreCase));
        }
        catch (RegexMatchTimeoutException)
        {
            return null;
        }
    }

    private List<CompileError> ReadErrors(string output, IReadOnlyList<NamedText> files)
    {
        var whole = CompileError.Of(CompileError.Shorten(output));
        try
        {
            return [.. file.Errors.Matches(output).Take(MaxErrors).Select(Read).DefaultIfEmpty(whole)];
        }
        catch (RegexMatchTimeoutException)
        {
            return [whole];
        }

        CompileError Read(Match match)
        {
            var (name, line) = (Path.GetFileName(match.Groups["file"].Value), Number(match.Groups["line"]));
            var source = files.FirstOrDefault(source => name.Length == 0 || Path.GetFileName(source.Name) == name);
            var message = match.Groups["message"] is { Success: true } said ? said.Value : match.Value;
            return source is null || line == 0
                ? CompileError.Of(CompileError.Shorten(match.Value))
                : new(
                    source.Name, line, Math.Max(Number(match.Groups["column"]), 1), "", CompileError.Shorten(message));
        }
    }
}
