using Judge.Core.Files;
using Judge.Core.Tasks.JudgeFormat;

namespace Judge.Core.Authoring.Verifying.Checks;

internal sealed class FilesMatchManifest : ICheck
{
    public string Claim => "The test files match the manifest";

    public Task<IReadOnlyList<string>> FindFaultsAsync(Evidence evidence, CancellationToken cancellation)
    {
        var path = evidence.Task.Problem.Folder.ManifestFile;
        return Task.FromResult<IReadOnlyList<string>>(
        [
            .. evidence.Task.Library.Damaged.Select(
                file => $"{file} was missing or damaged, and has been made again."),
            .. Manifest.Read(path)?.Differences(evidence.Indexes)
                .Select(file => $"{file} is not as the manifest says. If the change is meant, run `generate`.")
                ?? [$"there is no {DisplayPath.Of(path)}. `generate` writes it."],
        ]);
    }
}
