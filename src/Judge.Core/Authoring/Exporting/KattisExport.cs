using System.Globalization;
using Judge.Core.Files;
using Judge.Core.Tasks;
using Judge.Core.Text;

namespace Judge.Core.Authoring.Exporting;

/// <summary>
/// Writes a task as a package in the legacy version of the Kattis format, which problemtools and most judges read.
/// </summary>
internal sealed class KattisExport(ITask task, TaskSupplies supplies)
{
    private const string OnStreams =
        "Here, hand in a whole program. It reads the arguments from the standard input, laid out as in the samples, "
        + "and prints what the function would return.";

    // Below this, a program's time is mostly noise.
    private const long LeastTimedMs = 100;

    private IListener Listener => supplies.Jobs.Listener;

    /// <summary>Returns whether it has an accepted solution, as it must. On an error, it leaves no files.</summary>
    public async Task<bool> WriteAsync(string given, CancellationToken cancellation)
    {
        var (parts, root) = (task.ReadPortableParts(), NewFolder.Check(given));
        if (parts.Reserved is { } own && DisplayPath.IsBelow(RealPath.Of(own)!, RealPath.Of(root) ?? root))
        {
            throw new BadInputException($"{given}: this lies among the task's tests. Give a folder outside them.");
        }

        var tests = await task.TestsAsync(task.Model.Summary.SubtaskIds(), cancellation);
        var checker = await ExportedChecker.OfAsync(task.Model, parts, tests, supplies, cancellation);
        var wasThere = Directory.Exists(root);
        try
        {
            var folder = new PackageFolder(root);
            await WriteTestsAsync(folder, parts, tests, checker, cancellation);
            var solutions = new ExportedSolutions(task, parts, tests, supplies.Jobs);
            var slowestMs = await solutions.WriteAsync(folder, cancellation);
            WriteStatement(folder, parts.Statement);
            WriteSettings(folder, checker.Program, tests.Hash, slowestMs);
            if (!Path.GetFileName(root).All(sign => char.IsAsciiLetterLower(sign) || char.IsAsciiDigit(sign)))
            {
                Listener.Warn("the format wants only a to z and digits in the name of a package's folder. Rename it.");
            }

            return slowestMs is not null;
        }
        catch (Exception error)
        {
            Remove(root, keepsFolder: wasThere);
            if (error is IOException or UnauthorizedAccessException)
            {
                throw new BadInputException($"{given}: the package cannot be written. {error.Message}");
            }

            throw;
        }
    }

    private static void Remove(string root, bool keepsFolder)
    {
        if (!Directory.Exists(root))
        {
            return;
        }

        foreach (var entry in Directory.GetFileSystemEntries(root).Where(entry => Path.GetFileName(entry) != ".git"))
        {
            if (Directory.Exists(entry))
            {
                Directory.Delete(entry, recursive: true);
            }

            File.Delete(entry);
        }

        if (!keepsFolder)
        {
            Directory.Delete(root);
        }
    }

    private async Task WriteTestsAsync(
        PackageFolder folder, PortableParts parts, TestSet tests, ExportedChecker checker,
        CancellationToken cancellation)
    {
        var validator = parts.Validator is null ? null : KattisProgram.Of(parts.Validator, "VALIDATOR");
        var data = new ExportedTests(folder, checker, parts.Validator?.ArgumentsIn ?? (_ => []));
        await data.WriteAsync(task.Model.Summary, tests, Listener, cancellation);
        if (data.SampleCount == 0)
        {
            Listener.Note("The package has no samples. " + (task.Model.Interactor is null
                ? "A test whose name starts with `sample` would be one."
                : "Those of an interactive task are conversations: write them as data/sample/1.interaction."));
        }

        if (task.Model.Contract.Forms.Count > 0)
        {
            Listener.Note("The package takes whole programs on stdin and stdout, and no function.");
        }

        if (validator is null)
        {
            var hashes = string.Concat(data.InputHashes.Select(hash => $"    0x{hash:x16},\n"));
            folder.Write(
                "input_validators/known_inputs.c",
                KattisProgram.Part("known_inputs.c").Replace("    0,\n", hashes, StringComparison.Ordinal));
            Listener.Note("The task has no validator that is a program, so the package's takes just today's inputs.");
        }
        else
        {
            folder.Write("input_validators", "validator", validator.Files);
        }

        if (checker.Program is { } program)
        {
            folder.Write("output_validators", "validator", program.Files);
        }

        if (checker.Program is { GivesShares: true })
        {
            folder.Write("graders/share_grader.c", KattisProgram.Part("share_grader.c"));
        }
    }

    private void WriteStatement(PackageFolder folder, string? path)
    {
        if (path is null)
        {
            Listener.Note("The task has no statement.md, so the package's statement has only its title.");
        }

        folder.WriteLines(
            "problem_statement/problem.en.tex",
            $"%% plainproblemname: {PlainText.OneLine(task.Model.Summary.Title)}",
            $@"\problemname{{{Latex.Escape(task.Model.Summary.Title)}}}",
            "",
            path is null ? null : new Latex(TakeImage).Convert(TextFile.ReadText(path, Listener.Warn)),
            task.Model.Contract.Forms.Count > 0 ? $"\n\\section*{{Input and output}}\n\n{OnStreams}" : null);

        string? TakeImage(string url)
        {
            var beside = RealPath.Of(Path.GetDirectoryName(path)!)!;
            if (Path.GetExtension(url) is ".png" or ".jpg" or ".jpeg"
                && RealPath.Of(Path.Combine(beside, url)) is { } file && DisplayPath.IsBelow(beside, file)
                && File.Exists(file))
            {
                folder.Write($"problem_statement/{PackageFolder.NameFor(url)}", File.ReadAllBytes(file));
                return PackageFolder.NameFor(url);
            }

            Listener.Warn($"the picture {url} is left out. Only PNG and JPEG files beside the statement are taken.");
            return null;
        }
    }

    /// <summary>
    /// The format has one time limit, so all languages get the longest, and no right solution is lost. Its legacy
    /// version only knows a multiple of the slowest accepted time; DOMjudge and this judge read .timelimit.
    /// </summary>
    private void WriteSettings(PackageFolder folder, KattisProgram? validator, string testsHash, long? slowestMs)
    {
        var (summary, limits) = (task.Model.Summary, task.Model.Limits);
        var timeMs = limits.TimesMs.Values.Append(limits.Usual.TimeMs).Max();
        if (timeMs != limits.Usual.TimeMs)
        {
            Listener.Note($"A package has one time limit, so every language gets {Quantity.Time(timeMs)}.");
        }

        var validation = validator is null ? "default"
            : $"custom{(task.Model.Interactor is null ? "" : " interactive")}{(validator.GivesScores ? " score" : "")}";
        folder.WriteLines(".timelimit", (timeMs / 1000m).ToString(CultureInfo.InvariantCulture));
        folder.WriteLines(
            "problem.yaml",
            $"name: {PackageFolder.Quote(summary.Title)}",
            $"uuid: {Guid.Parse(Sha256.Of(summary.Name, testsHash)[..32])}",
            "type: scoring",
            $"validation: {validation}",
            "grading:",
            "  show_test_data_groups: true",
            "limits:",
            $"  time_multiplier: {Math.Max(timeMs / Math.Max(slowestMs ?? 0, LeastTimedMs), 2)}",
            $"  memory: {(limits.Usual.MemoryKb + 1023) >> 10}",
            $"  output: {limits.Usual.OutputBytes >> 20}");
    }
}
