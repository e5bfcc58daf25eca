using System.CommandLine;
using Judge.Core;
using Judge.Core.Languages;
using Judge.Core.Text;

namespace Judge.Cli.Commands;

/// <summary><c>--language</c>.</summary>
internal sealed class LanguageOption
{
    private readonly Option<string[]> option = new("--language") { HelpName = "ID" };

    public LanguageOption(Command command, string? description = null)
    {
        option.Description = description
            ?? "Where the extension is not enough, as in cpp17 or pypy3. `doctor` lists all. May be repeated.";
        command.Options.Add(option);
    }

    public List<Language> Read(ParseResult parsed, LanguageCatalog languages) =>
        [.. (parsed.GetValue(option) ?? []).Select(languages.Choose).Distinct()];

    public SolutionFinder ReadFinder(ParseResult parsed, LanguageCatalog languages, IListener listener) =>
        new(ReadChoice(parsed, languages)) { Warn = listener.Warn };

    public LanguageChoice ReadChoice(ParseResult parsed, LanguageCatalog languages)
    {
        var chosen = Read(parsed, languages);
        return chosen.GroupBy(language => language.Extensions[0]).FirstOrDefault(same => same.Count() > 1) is { } rivals
            ? throw new BadInputException(
                $"{Quantity.List([.. rivals.Select(language => language.Id)], "and")} are both for {rivals.Key} files. "
                + "Give one.")
            : new(languages, chosen);
    }
}
