using Judge.Core.Files;
using Judge.Core.Files.Yaml;
using Judge.Core.Languages;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Tasks.Checking;

/// <summary>What a YAML file of the judge's own says on how outputs are judged. Each part may be missing.</summary>
internal sealed record CheckSetup(TokenRule? Tokens, ProgramSpec? Checker, ProgramSpec? Interactor)
{
    public static string[] Keys { get; } = ["checker", "interactor", "tolerance", "ignore_case"];

    public IEnumerable<Solution> Sources => new[] { Checker?.Source, Interactor?.Source }.OfType<Solution>();

    /// <param name="root">The file.</param>
    /// <param name="tree">The task.</param>
    /// <param name="languages">Those that programs may be in.</param>
    /// <param name="argumentsIn">What the programs are told in a subtask.</param>
    public static CheckSetup Read(
        YamlValue root, TaskTree tree, LanguageCatalog languages, Func<int, IReadOnlyList<string>> argumentsIn)
    {
        var (checker, tuning) = (root.Optional("checker"), root.Optional("tolerance") ?? root.Optional("ignore_case"));
        var isByTokens = checker is null ? tuning is not null : checker.Content is "tokens";
        if (tuning is not null && !isByTokens)
        {
            throw tuning.Error($"{tuning.Name} is for comparing tokens, and the task has a checker of its own.");
        }

        var setup = new CheckSetup(
            isByTokens ? TokenRule.Read(root) : null,
            isByTokens ? null : ProgramOf(checker),
            ProgramOf(root.Optional("interactor")));
        return setup.Interactor?.Convention == Convention.Kattis && (checker ?? tuning) is { } needless
            ? throw needless.Error("an interactor of Kattis's convention decides alone. Leave the checker out.")
            : setup;

        ProgramSpec? ProgramOf(YamlValue? value) =>
            value is null ? null : ProgramSpec.Read(value, tree, languages) with { ArgumentsIn = argumentsIn };
    }

    /// <summary>Compiles the programs, so that an error in one ends a command before it has judged anything.</summary>
    public async Task<(IOutputChecker? Checker, Interactor? Interactor)> OpenAsync(
        Cache cache, CancellationToken cancellation)
    {
        var checker = Checker is null ? null : new ProgramChecker(Checker, TaskProgram.UsualLimits, cache);
        var interactor = Interactor is null ? null : new Interactor(Interactor, TaskProgram.UsualLimits, cache);
        await Task.WhenAll(
            new[] { checker?.Program, interactor?.Program }.OfType<TaskProgram>()
                .Select(program => program.CompileAsync(cancellation)));
        return (Tokens is null ? checker : new TokenChecker(Tokens), interactor);
    }
}
