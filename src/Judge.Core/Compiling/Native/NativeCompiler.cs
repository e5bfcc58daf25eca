using Judge.Compiler.Protocol;
using Judge.Core.Files;
using Judge.Core.Running;
using Judge.Core.Tasks;

namespace Judge.Core.Compiling.Native;

/// <summary>
/// Builds C and C++ solutions, and the two small C files of the judge's that they need, by way of the cache.
/// </summary>
internal sealed class NativeCompiler(string cacheFolder, CompileCache cache, SandboxState sandbox)
{
    private static readonly TimeSpan AbandonedAfter = TimeSpan.FromHours(1);

    private readonly string workFolder = Path.Combine(cacheFolder, "work");
    private readonly ProgramFolder programs = new(Path.Combine(cacheFolder, "programs"));

    public async Task<Build> BuildAsync(Problem problem, Source source, CancellationToken cancellation)
    {
        var gcc = Gcc.Find(source.Language, sandbox);
        List<FunctionForm> forms =
        [
            .. problem.FormsOf(source.Language), .. source.Language == Language.Cpp ? problem.FormsOf(Language.C) : [],
        ];
        var headers = problem.Folder.Read(problem.Folder.HeaderFiles);
        var key = Key(gcc, [source.Text, TaskCode.HashOf(headers), .. forms.Select(form => form.Signature.Text)]);
        try
        {
            var host = await BuildOwnAsync(gcc, "host.c", [], cancellation);
            if (cache.TryGet(key) is not { } entry)
            {
                (entry, var errors) = await CompileAsync(gcc, source, forms, headers, cancellation);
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

    /// <summary>Returns what the cache keeps: the index of the solution's form, and then the program.</summary>
    private async Task<(byte[] Entry, List<CompileError> Errors)> CompileAsync(
        Gcc gcc, Source source, List<FunctionForm> forms, List<NamedText> headers, CancellationToken cancellation)
    {
        var support = await BuildOwnAsync(gcc, "support.c", ["-c"], cancellation);
        return await InNewFolderAsync(async folder =>
        {
            File.WriteAllBytes(Path.Combine(folder, NativeWorkshop.SupportObject), support);
            foreach (var header in headers)
            {
                File.WriteAllText(Path.Combine(folder, Path.GetFileName(header.Name)), header.Text);
            }

            var (form, errors) = await new NativeWorkshop(gcc, folder, source, forms).CompileAsync(cancellation);
            byte[] entry = errors.Count > 0 ? [] : [.. BitConverter.GetBytes(form), .. ReadProduct(folder)];
            return (entry, errors);
        });
    }

    private async Task<byte[]> BuildOwnAsync(Gcc gcc, string name, string[] flags, CancellationToken cancellation)
    {
        var key = Key(gcc, [name]);
        return cache.TryGet(key) ?? await InNewFolderAsync(async folder =>
        {
            File.WriteAllText(Path.Combine(folder, name), Resource.Read(name));
            string[] arguments = ["-x", "c", "-O2", .. flags, name, "-o", NativeWorkshop.Product];
            if (await gcc.RunAsync(folder, arguments, cancellation) is { } output)
            {
                throw new JudgeFailureException(
                    $"the system's compiler cannot build the judge's own {name}. "
                    + $"Are the C library's headers installed? {output}");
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
            RemoveAbandonedFolders();
        }
    }

    // A judge that was killed leaves its folder behind.
    private void RemoveAbandonedFolders()
    {
        try
        {
            foreach (var folder in new DirectoryInfo(workFolder).GetDirectories())
            {
                if (folder.Exists && DateTime.UtcNow - folder.LastWriteTimeUtc > AbandonedAfter)
                {
                    folder.Delete(recursive: true);
                }
            }
        }
        catch (IOException)
        {
            // Another compilation is removing them.
        }
    }
}
