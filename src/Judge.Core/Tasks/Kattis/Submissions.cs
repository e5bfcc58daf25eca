using System.Text.RegularExpressions;
using Judge.Core.Files.Yaml;
using Judge.Core.Tasks.Scoring;

namespace Judge.Core.Tasks.Kattis;

/// <summary>Reads submissions/, with what each program in it must get.</summary>
internal sealed class Submissions(
    TaskTree tree, PackageConfig config, PackagePrograms programs, IReadOnlyDictionary<Place, string> testNames)
{
    private const string Folder = "submissions";
    private static readonly string[] OtherKeys = ["language", "entrypoint", "authors", "model_solution"];
    private readonly Demand anything = new("", testNames.Keys.ToHashSet());

    /// <summary>Returns those that the judge can hold to an outcome, and says of each other one why not.</summary>
    public (List<TaskSolution> Solutions, List<string> PassedOver) Read()
    {
        var entries = config.ReadYaml($"{Folder}/submissions.yaml").AsMap()
            .Where(entry => !entry.Value.IsNull)
            .ToList();
        var globs = entries.ConvertAll(entry => Pattern(entry.Key, entry.Value));
        var (solutions, passedOver) = (new List<TaskSolution>(), new List<string>());
        var folders = tree.List(Folder).FindAll(entry => entry.IsFolder);
        var paths = folders.SelectMany(folder => programs.In(folder.Path)).ToList();
        passedOver.AddRange(entries
            .Where((entry, index) => UsualDemand(entry.Key) is null
                && !paths.Exists(path => globs[index].IsMatch(path[(Folder.Length + 1)..])))
            .Select(entry => $"`{entry.Key}` in submissions.yaml: it matches no submission"));
        passedOver.AddRange(
            programs.In(Folder).Where(tree.HasFile).Select(path => $"{path}: it lies in no folder of an outcome"));
        foreach (var folder in folders)
        {
            foreach (var path in programs.In(folder.Path))
            {
                var own = entries.Where((_, index) => globs[index].IsMatch(path[(Folder.Length + 1)..])).ToList();
                var code = own.Select(entry => entry.Value.Given("language")).LastOrDefault(value => value is not null);
                var expectation = ExpectationOf(folder.Name, own);
                var obstacle = "its folder declares no outcome";
                if (own.Exists(entry => entry.Value.Given("entrypoint") is not null))
                {
                    passedOver.Add($"{path}: `entrypoint` is not supported");
                }
                else if (expectation is not null && programs.Read(path, code?.AsText(), out obstacle) is { } solution)
                {
                    solutions.Add(new(solution, expectation) { MadeFor = programs.RunBy(solution) });
                }
                else
                {
                    passedOver.Add($"{path}: {obstacle}");
                }
            }
        }

        return (solutions, passedOver);
    }

    /// <summary>In the legacy version, the accepted ones. In 2025-09, all that may not run out of time.</summary>
    public List<TimeRule.Witness> WitnessesAmong(IEnumerable<TaskSolution> solutions) =>
    [
        .. from each in solutions
           where !config.IsLegacy || each.Declared.IsAccepted
           let demands = ((Expectation)each.Declared).Demands.Where(demand => demand.BoundsTime).ToList()
           let tests = demands.SelectMany(demand => demand.Tests).ToHashSet()
           where tests.Count > 0
           select new TimeRule.Witness(
               each.Solution, tests, demands.Exists(demand => demand.Permitted.Contains("RTE"))),
    ];

    private static Regex Pattern(string pattern, YamlValue place) =>
        Glob.Parse(pattern) ?? throw place.Error("this pattern's braces do not pair, or it is too long.");

    private Expectation? ExpectationOf(string folder, List<KeyValuePair<string, YamlValue>> entries)
    {
        var usual = UsualDemand(folder);
        List<Demand> demands = usual is null ? [] : [usual];
        foreach (var (pattern, entry) in entries)
        {
            // The name of a folder changes its rule. Any other pattern adds one.
            if (pattern == folder && usual is not null)
            {
                demands[0] = usual.With(entry);
            }
            else if (Demand.Keys.Any(key => entry.Given(key) is not null))
            {
                demands.Add(anything.With(entry));
            }

            demands.AddRange(entry.AsMap().ExceptBy([.. Demand.Keys, .. OtherKeys], inner => inner.Key).Select(Scoped));
        }

        return demands.Count == 0 && folder != Expectation.Partial ? null : new(folder, demands)
        {
            Sufficient = config.IsLegacy && usual is { Required: [var code] } && entries.Count == 0 ? code : null,
        };
    }

    private Demand Scoped(KeyValuePair<string, YamlValue> entry)
    {
        var glob = Pattern(entry.Key, entry.Value);
        var tests = testNames.Where(test => glob.IsMatch(test.Value)).Select(test => test.Key).ToHashSet();
        return tests.Count == 0 && entry.Key != TestData.Sample
            ? throw entry.Value.Error($"`{entry.Key}` is no key here, and names no test.")
            : new Demand(entry.Key, tests).With(entry.Value.WithKeys(Demand.Keys));
    }

    private Demand? UsualDemand(string folder) => folder switch
    {
        Expectation.Accepted => anything with { Permitted = ["AC"] },
        "wrong_answer" => anything with { Permitted = ["AC", "WA"], Required = ["WA"] },
        "time_limit_exceeded" => anything with
        {
            Permitted = config.IsLegacy ? ["AC", "WA", "TLE"] : ["AC", "TLE"],
            Required = ["TLE"],
        },
        "run_time_error" => anything with
        {
            Permitted = config.IsLegacy ? Demand.Codes : ["AC", "RTE"],
            Required = ["RTE"],
        },
        "rejected" => anything with { Required = ["WA", "TLE", "RTE"] },
        "brute_force" => anything with { Permitted = ["AC", "TLE", "RTE"], Required = ["TLE", "RTE"] },
        _ => null,
    };
}
