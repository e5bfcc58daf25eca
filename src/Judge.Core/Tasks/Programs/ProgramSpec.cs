using Judge.Core.Files.Yaml;
using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Tasks.Programs;

/// <summary>A checker, an interactor or a validator that is a program.</summary>
internal sealed record ProgramSpec(Solution Source, Convention Convention)
{
    /// <summary>What a testlib checker gives for a flawless output.</summary>
    public decimal OutOf { get; init; } = 1;

    /// <summary>What it is told with the tests of a subtask.</summary>
    public Func<int, IReadOnlyList<string>> ArgumentsIn { get; init; } = _ => [];

    /// <summary>Reads a path, or a map with the keys <c>program</c>, <c>convention</c> and <c>out_of</c>.</summary>
    public static ProgramSpec Read(YamlValue value, TaskTree tree, LanguageCatalog languages)
    {
        if (value.Content is string)
        {
            return new(ProgramSource.Named(value, value.AsText(), tree, languages), Convention.Testlib);
        }

        var path = value.WithKeys("program", "convention", "out_of").Required("program");
        var isKattis = value.Optional("convention")?.AsOneOf("testlib", "kattis") == "kattis";
        var source = ProgramSource.Named(path, path.AsText(), tree, languages);
        return new(source, isKattis ? Convention.Kattis : Convention.Testlib)
        {
            OutOf = value.Optional("out_of") is not { } outOf ? 1
                : isKattis ? throw outOf.Error("`out_of` goes with testlib's convention only.")
                : outOf.AsDecimal(0.000001m, Points.Most),
        };
    }
}
