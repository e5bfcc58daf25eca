using Judge.Core.Files;
using Judge.Core.Text;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>
/// Compares generated tests with the manifest, and rewrites that when the setter has changed the task.
/// </summary>
internal static class ManifestUpkeep
{
    public static (string Message, bool IsFault) Reconcile(
        Problem problem, TestLibrary library, IReadOnlyDictionary<int, SubtaskIndex> indexes)
    {
        var (path, name) = (problem.Folder.ManifestFile, Path.GetFileName(problem.Folder.ManifestFile));
        if (indexes.Values.Any(index => index.Seed != library.Plan.Seed))
        {
            return ($"{name} is for the plan's own seed, and was left alone.", false);
        }

        var manifest = Manifest.Read(path);
        var differences = manifest?.Differences(indexes);
        if (differences is [])
        {
            return ($"All files match {name}.", false);
        }

        if (manifest?.Recipe == library.Recipe)
        {
            var mismatch = $"{name} does not match {Quantity.Count(differences!.Count, "file")}, "
                + $"first {differences[0]}, though the task is unchanged. "
                + "Either it was edited, or the generator does not repeat. Delete it to have it written again.";
            return (mismatch, true);
        }

        if (indexes.Count < problem.SubtaskIds.Count || library.Root != problem.Folder.TestData)
        {
            return (
                $"{name} is out of date. `generate` writes it when it makes all subtasks in the task's own folder.",
                false);
        }

        Manifest.Write(path, library.Recipe, indexes);
        var changes = differences is null ? "" : $": {Quantity.Count(differences.Count, "file")} changed";
        return ($"Wrote {DisplayPath.Of(path)}{changes}. Commit it with the task.", false);
    }
}
