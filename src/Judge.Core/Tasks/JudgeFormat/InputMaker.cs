using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Judge.Sdk;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>Makes a planned test's input, and validates it for each of its subtasks.</summary>
internal static class InputMaker
{
    public static async Task<byte[]> MakeAsync(
        TaskCode code, PlannedTest test, long seed, CancellationToken cancellation)
    {
        var input = test.Written?.Text ?? await (test.Generator is { } program
            ? code.Programs.GenerateAsync(program, ArgumentsOf(test, seed), cancellation)
            : (code.Generator ?? throw code.Missing<IGenerator>())
                .CallAsync(generator => Generate(generator, test, seed), cancellation));
        var validation = await Validation.OfAsync(
            code, input, strict: test.Written is null, test.Subtasks, cancellation);
        return validation.Faults.FirstOrDefault() is (var subtask, { } fault)
            ? throw (test.Written?.Error(fault, $"in subtask {subtask}, ")
                ?? test.Place.Error(
                    $"`{test.Name}` is not valid in subtask {subtask}. On its line {fault.Line}, {fault.Message}"))
            : validation.StrictForm;
    }

    /// <summary>
    /// A random source that depends on a seed and a name alone, so that adding a test changes no other.
    /// </summary>
    public static SeededRandom RandomFor(long seed, string name) =>
        new(BinaryPrimitives.ReadInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes($"{seed}/{name}"))));

    private static string[] ArgumentsOf(PlannedTest test, long seed)
    {
        var own = $"{RandomFor(seed, test.Name).Next(1, 1_000_000_000)}";
        return [.. test.Arguments.Select(word => word.Replace(PlannedTest.SeedWord, own, StringComparison.Ordinal))];
    }

    private static byte[] Generate(IGenerator generator, PlannedTest test, long seed)
    {
        var with = test.Place.Optional("with");
        var parameters = new Parameters(
            with?.AsMap().ToDictionary(entry => entry.Key, entry => entry.Value.AsText()) ?? []);
        try
        {
            var text = generator.Generate(
                test.Place.Required("family").AsText(), parameters, RandomFor(seed, test.Name));
            with?.WithKeys(parameters.Asked);
            return Encoding.UTF8.GetBytes(text);
        }
        catch (PlanException error)
        {
            throw test.Place.Error($"in `{test.Name}`, {error.Message}");
        }
    }
}
