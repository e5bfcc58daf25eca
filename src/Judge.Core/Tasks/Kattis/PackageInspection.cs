using Judge.Core.Files.Yaml;
using Judge.Core.Records;
using Judge.Core.Tasks.Checking;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Tasks.Kattis;

/// <summary>Puts a package's inputs to its input validators, and its validators to their own tests.</summary>
internal sealed class PackageInspection(Package package, TaskSupplies supplies) : IAsyncDisposable
{
    private static readonly string[] Folders = ["input_validators", "input_format_validators"];
    private readonly List<InputValidator> validators = [];

    public async Task<List<Claim>> RunAsync(IOutputChecker? checker, CancellationToken cancellation)
    {
        foreach (var path in Folders.SelectMany(package.Programs.In))
        {
            if (package.Programs.Read(path, null, out var obstacle) is { } source)
            {
                validators.Add(new(new(source, Convention.Kattis), supplies.Cache));
            }
            else
            {
                supplies.Jobs.Listener.Warn($"{path} is not run: {obstacle}.");
            }
        }

        var (data, tests, claims) = (package.Data, package.Tests, new List<Claim>());
        if (validators.Count > 0)
        {
            var distinct =
                tests.All.DistinctBy(test => (tests.HashOf(test.Input), data.ValidatorArguments[test.Place]));
            await AddAsync("Every input is valid", [.. distinct], async test =>
                await FindFaultAsync(tests.Read(test.Input), data.ValidatorArguments[test.Place], cancellation)
                    is { } fault
                    ? $"{data.FullNames[test.Place]}: {fault}"
                    : null);
            await AddAsync("Every input in invalid_input is refused", Under("invalid_input"), async name =>
                await FindFaultAsync(Read(name + ".in"), Setting(name, "input_validator_args"), cancellation) is null
                    ? $"no validator that was run refuses {name}."
                    : null);
        }

        if (checker is not null)
        {
            await AddAsync(
                "The output validator accepts valid_output, and refuses invalid_output",
                [.. Under("valid_output"), .. Under("invalid_output")],
                name => FindOutputFaultAsync(checker, name, cancellation));
        }

        return claims;

        async Task AddAsync<T>(string claim, List<T> items, Func<T, Task<string?>> findFault)
        {
            if (items.Count > 0)
            {
                var faults = await supplies.Jobs.MapAsync(items, "Validating tests", findFault, cancellation);
                claims.Add(new(claim, [.. faults.OfType<string>()]));
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var validator in validators)
        {
            await validator.DisposeAsync();
        }
    }

    /// <summary>They are the same for all validators, or in a map: by name, or as a name with its flags.</summary>
    private static string[] ArgumentsOf(InputValidator validator, YamlValue? given)
    {
        var file = Path.GetFileName(validator.Spec.Source.Name);
        string[] names = [file, Path.GetFileNameWithoutExtension(file)];
        var own = given?.Content is not Dictionary<string, YamlValue> map ? given
            : map.GetValueOrDefault("name")?.Content is string name && map.TryGetValue("flags", out var flags)
                ? (names.Contains(name) ? flags : null)
            : names.Select(map.GetValueOrDefault).FirstOrDefault(value => value is not null);
        return own?.AsWords() ?? [];
    }

    private List<string> Under(string folder) => [.. package.Data.Under(folder)];

    private byte[] Read(string file) => Package.Clean(File.ReadAllBytes(package.Tree.Resolve(TestData.PathOf(file))));

    private YamlValue? Setting(string test, string key) =>
        new CurrentGroups(package.Tree, package.Config, package.Data).SettingOf(test, key);

    private async Task<string?> FindFaultAsync(byte[] input, YamlValue? arguments, CancellationToken cancellation)
    {
        foreach (var validator in validators)
        {
            if (await validator.FindFaultAsync(input, ArgumentsOf(validator, arguments), cancellation) is { } fault)
            {
                return fault.Message;
            }
        }

        return null;
    }

    private async Task<string?> FindOutputFaultAsync(
        IOutputChecker checker, string name, CancellationToken cancellation)
    {
        var due = name.StartsWith("valid", StringComparison.Ordinal) ? Verdict.AC : Verdict.WA;
        var arguments = Setting(name, "output_validator_args")?.AsWords() ?? [];
        var test = TestCase.Of(Read(name + ".in"), Read(name + ".ans"), arguments);
        var check = (await checker.CheckAsync(test, [0], Read(name + ".out"), cancellation))[0];
        return check.Verdict == due ? null : $"{name} gets {check.Verdict}. {check.Message}".TrimEnd();
    }
}
