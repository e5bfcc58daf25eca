using Judge.Core.Files;
using Judge.Core.Running;
using Judge.Core.Tasks;

namespace Judge.Core.Compiling.Native;

/// <summary>Builds C and C++ solutions, and the two small C files of the judge's that they need, by way of the cache.</summary>
internal sealed class NativeCompiler(string cacheFolder, CompileCache cache, SandboxState sandbox)
{
    private static readonly TimeSpan AbandonedAfter = TimeSpan.FromHours(1);

    private readonly string workFolder = Path.Combine(cacheFolder, "work");
    private readonly ProgramFolder programs = new(Path.Combine(cacheFolder, "programs"));

    public async Task<Build> BuildAsync(Problem problem, Source source, CancellationToken cancellation)
    {
        var gcc = Gcc.Find(source.Language, sandbox);
        List<FunctionForm> forms = [.. problem.FormsOf(source.Language), .. source.Language == Language.Cpp ? problem.FormsOf(Language.C) : []];
        var headers = problem.Folder.Read(problem.Folder.HeaderFiles);
        var key = Key(gcc, [source.Text, TaskCode.HashOf(headers), .. forms.Select(form => form.Signature.Text)]);
        try
        {
            var host = await BuildOwnAsync(gcc, "host.c", [], cancellation);
            if (cache.TryGet(key) is not { } entry)
            {
                var support = await BuildOwnAsync(gcc, "support.c", ["-c"], cancellation);
                (entry, var errors) = await InNewFolderAsync(async folder =>
                {
                    headers.ForEach(header => File.WriteAllText(Path.Combine(folder, Path.GetFileName(header.Name)), header.Text));
                    File.WriteAllBytes(Path.Combine(folder, NativeWorkshop.SupportObject), support);
                    var (form, errors) = await new NativeWorkshop(gcc, folder, source, forms).CompileAsync(cancellation);
                    return (errors.Count > 0 ? [] : (byte[])[.. BitConverter.GetBytes(form), .. ReadProduct(folder)], errors);
                });
                if (errors.Count > 0)
                {
                    return CompileFailure.Of(source, errors);
                }

                cache.Put(key, entry);
            }

            return new NativeExecutable(
                forms.ElementAtOrDefault(BitConverter.ToInt32(entry)),
                await programs.InstallAsync(entry[sizeof(int)..], cancellation),
                await programs.InstallAsync(host, cancellation));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new JudgeFailureException($"the compiler's files could not be written. {error.Message}", error);
        }
    }

    private static byte[] ReadProduct(string folder) => File.ReadAllBytes(Path.Combine(folder, NativeWorkshop.Product));

    // A build without the sandbox may have included any file, so it must not serve a run with one.
    private string Key(Gcc gcc, string[] parts) =>
        Sha256.Of([gcc.Identity, .. gcc.Flags, sandbox.Name, $"{typeof(Adapter).Module.ModuleVersionId}", .. parts]);

    private async Task<byte[]> BuildOwnAsync(Gcc gcc, string name, string[] flags, CancellationToken cancellation)
    {
        var key = Key(gcc, [name]);
        return cache.TryGet(key) ?? await InNewFolderAsync(async folder =>
        {
            File.WriteAllText(Path.Combine(folder, name), Resource.Read(name));
            if (await gcc.RunAsync(folder, ["-x", "c", "-O2", .. flags, name, "-o", NativeWorkshop.Product], cancellation) is { } output)
            {
                throw new JudgeFailureException($"the system's compiler cannot build the judge's own {name}. Are the C library's headers installed? {output}");
            }

            var product = ReadProduct(folder);
            cache.Put(key, product);
            return product;
        });
    }

    private async Task<T> InNewFolderAsync<T>(Func<string, Task<T>> work)
    {
        var folder = Directory.CreateDirectory(Path.Combine(workFolder, Guid.NewGuid().ToString("N")));
        try
        {
            return await work(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);

            // A judge that was killed leaves its folder behind.
            foreach (var old in folder.Parent!.EnumerateDirectories().Where(old => old.Exists && DateTime.UtcNow - old.LastWriteTimeUtc > AbandonedAfter))
            {
                old.Delete(recursive: true);
            }
        }
    }
}
