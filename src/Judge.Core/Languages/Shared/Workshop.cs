using Judge.Core.Files;
using Judge.Core.Processes;

namespace Judge.Core.Languages.Shared;

/// <summary>
/// Where the system's compilers work. Each compilation gets a new folder, and what it makes is cached and installed.
/// </summary>
internal sealed class Workshop(string cacheFolder, SandboxState sandbox)
{
    private static readonly TimeSpan AbandonedAfter = TimeSpan.FromHours(1);

    private readonly string workFolder = Path.Combine(cacheFolder, "work");
    private readonly CompileCache cache = new(cacheFolder);
    private readonly ProgramFolder programs = new(Path.Combine(cacheFolder, "programs"));

    public SandboxState Sandbox => sandbox;

    /// <param name="solution">What is compiled.</param>
    /// <param name="recipe">All that the product depends on, beside this build of the judge.</param>
    /// <param name="compile">Compiles it, unless the cache has the product.</param>
    /// <param name="open">Makes the program from the product and the folder that its files now lie in.</param>
    /// <param name="cancellation">Stops the wait.</param>
    public async Task<Build> BuildAsync(
        Solution solution, IEnumerable<string> recipe, Func<WorkFolder, Task<Product>> compile,
        Func<Product, string, CompiledProgram> open, CancellationToken cancellation)
    {
        var (product, folder) = await MakeAsync(recipe, compile, cancellation);
        return product.Errors.Count > 0 ? CompileFailure.Of(solution, product.Errors) : open(product, folder);
    }

    /// <summary>Compiles files that are embedded in this assembly. Returns the folder of what came out.</summary>
    public async Task<string> BuildOwnAsync(
        Tool compiler, string[] names, string[] arguments, string hint, CancellationToken cancellation)
    {
        var (_, installed) = await MakeAsync([compiler.Identity, .. arguments], CompileAsync, cancellation);
        return installed;

        async Task<Product> CompileAsync(WorkFolder folder)
        {
            folder.Write(names.Select(name => new NamedText(name, Resource.Read(name))));
            return await folder.RunAsync(compiler, arguments, cancellation) is { } output
                ? throw new JudgeFailureException(
                    $"{compiler.Path} cannot build the judge's own {names[0]}. {hint} {output}")
                : new([], Product.WholeProgram, [], folder.ReadAll(file => !names.Contains(file)));
        }
    }

    private async Task<(Product Product, string Folder)> MakeAsync(
        IEnumerable<string> recipe, Func<WorkFolder, Task<Product>> compile, CancellationToken cancellation)
    {
        // A build without the sandbox may have included any file, so it must not serve a run with one.
        var key = Sha256.Of([sandbox.Name, $"{typeof(Workshop).Module.ModuleVersionId}", .. recipe]);
        try
        {
            var cached = cache.TryGet(key);
            var product = cached is null
                ? await InNewFolderAsync(compile)
                : Product.Read(new BinaryReader(new MemoryStream(cached)));
            if (cached is null && product.Errors.Count == 0)
            {
                cache.Put(key, Frame.ToBytes(product.Write));
            }

            return (product, await programs.InstallAsync(product.Files, cancellation));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new JudgeFailureException($"the compiler's files could not be written. {error.Message}", error);
        }
    }

    private async Task<Product> InNewFolderAsync(Func<WorkFolder, Task<Product>> compile)
    {
        var folder = Directory.CreateDirectory(Path.Combine(workFolder, Guid.NewGuid().ToString("N")));
        try
        {
            return await compile(new(folder.FullName, sandbox));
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
