using CsCheck;
using Judge.Core;
using Judge.Core.Files;
using Judge.Core.Languages.C;
using Judge.Core.Languages.Declared;
using Judge.Core.Languages.Python;
using Judge.Sdk;

namespace Judge.Tests.Languages;

public sealed class ParserPropertyTests
{
    private const string Seed = "0000000000aa";

    private static readonly Gen<string> Name = Gen.String[Gen.Char["abdef_XY"], 1, 8];
    private static readonly Gen<string> Space = Gen.OneOfConst("", " ", "  ", "\n");

    private static readonly Gen<(string Python, string Value)> Type = Gen.Select(
        Gen.OneOfConst(("int", "long"), ("float", "double"), ("bool", "bool"), ("str", "string")),
        Gen.Int[0, 3],
        (type, depth) => (Repeat("list[", depth) + type.Item1 + Repeat("]", depth), type.Item2 + Repeat("[]", depth)));

    [Fact]
    public void A_Python_signature_reads_back_as_it_was_put_together_however_it_is_spaced() =>
        Gen.Select(Name, Gen.Select(Name, Type).Array[0, 5], Type, Space).Sample(
            (name, parameters, result, space) =>
            {
                var list = parameters.Select(part => $"{part.Item1}{space}:{space}{part.Item2.Python}{space}");

                var signature = PythonSignature
                    .Parse(
                        $"def {name}{space}({space}{string.Join("," + space, list)}){space}->{space}{result.Python}:")!;

                signature.Function.ShouldBe(new(result.Python, name));
                signature.Parameters.Select(part => (part.Name, PythonSignature.ValueTypeOf(part.Type)!))
                    .ShouldBe(parameters.Select(part => (part.Item1, part.Item2.Value)));
            },
            seed: Seed,
            iter: 500,
            threads: 1);

    [Fact]
    public void A_damaged_language_file_is_read_or_refused_with_its_line()
    {
        var (random, sound, refused) = (new SeededRandom(1), Resource.Read("languages/pascal.yaml"), 0);
        for (var round = 0; round < 1000; round++)
        {
            var at = random.Next(0, sound.Length - 20);
            var text = sound.Remove(at, random.Next(0, 20))
                .Insert(at, random.Pick("", "\n", "[", "(", ": ", "{x}", " | ", "'", "\n  0: ", "&a ", "- ", "[]"));
            try
            {
                LanguageFile.Parse("x.yaml", text).Run.ShouldNotBeEmpty(text);
            }
            catch (BadInputException error)
            {
                error.Message.ShouldStartWith("x.yaml, line ", customMessage: text);
                refused++;
            }
        }

        refused.ShouldBeInRange(100, 900);
    }

    [Fact]
    public void A_C_function_is_found_at_its_line_among_any_comments_and_literals()
    {
        var random = new SeededRandom(2);
        for (var round = 0; round < 300; round++)
        {
            var noise = string.Concat(Enumerable.Range(0, random.Next(0, 8)).Select(_ => random.Pick(
                "// f() {\n", "/* f() {\n*/", "\"f() { \\\" f(\"", "'\"'", "\"/*\"", "\n", "int x;", "'\\''")));

            var source = new CSource(new("a.c", noise + " int f(int a) { }"));

            source.Functions.Select(found => (found.Name, source.LineAt(found.Offset)))
                .ShouldBe([("f", noise.Count('\n') + 1)], noise);
            (source.Defines("f"), new CSource(new("a.c", noise + " int f(int a);")).Defines("f"))
                .ShouldBe((true, false));
        }
    }

    [Fact]
    public void A_preamble_is_the_includes_up_to_everything_if_only_comments_come_between()
    {
        var (random, found) = (new SeededRandom(3), 0);
        string[] harmless = ["\n", "  ", "// #define X\n", "/* #include <set>\n#if 0 */", "/**/"];
        string[] includes = ["#include <map>\n", "# include\"a.h\" // why\n"];
        string[] others =
        [
            "#define NDEBUG\n", "#pragma GCC target(\"avx2\")\n", "#if 0\n", "int x;\n", "// joined \\\n",
            "#include <../x.h>\n", "#include <map> x\n", "/* a */ int y; /* b */",
        ];
        for (var round = 0; round < 1000; round++)
        {
            var pieces = Enumerable.Range(0, random.Next(0, 6))
                .Select(_ => random.Pick(random.Pick(harmless, harmless, includes, others)))
                .ToList();
            var source = string.Concat(pieces) + "#include <bits/stdc++.h>\n#include <list>\nint main() { }";

            var preamble = Preamble.Of(source);

            (preamble is null).ShouldBe(pieces.Intersect(others).Any(), source);
            if (preamble is not null)
            {
                preamble.Includes.Count.ShouldBe(pieces.Count(includes.Contains) + 1, source);
                preamble.Rest.Split('\n').Select(line => line.Length)
                    .ShouldBe(source.Split('\n').Select(line => line.Length));
                preamble.Rest.ShouldEndWith(" \n#include <list>\nint main() { }");
                preamble.Rest.ShouldNotContain("<map>");
                found++;
            }
        }

        found.ShouldBeInRange(300, 800);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
