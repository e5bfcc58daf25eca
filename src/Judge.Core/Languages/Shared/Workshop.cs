using System.Collections.Concurrent;
using Judge.Core.Files;
using Judge.Core.Processes;

namespace Judge.Core.Languages.Shared;

/// <summary>
/// Where the system's compilers work. Each compilation gets a new folder, and what it makes is cached and installed.
/// </summary>
internal sealed class Workshop(Cache cache, SandboxState sandbox)
{
    private const long NearlyFullBytes = 64 << 20;

    private static readonly TimeSpan AbandonedAfter = TimeSpan.FromHours(1);

    private readonly string workFolder = Path.Combine(cache.Root, "work");
    private readonly ProgramFolder programs = new(cache);
    private readonly ConcurrentDictionary<string, string> own = new();

    public SandboxState Sandbox => sandbox;

    /// <param name="solution">What is compiled.</param>
    /// <param name="recipe">All that the product depends on, beside this build of the judge.</param>
    /// <param name="compile">Compiles it, unless the cache has the product.</param>
    /// <param name="open">Makes the program from the product and the folder that its files now lie in.</param>
    /// <param name="cancellation">Stops the wait.</param>
    public async Task<Build> BuildAsync(
        Solution solution, IEnumerable<string> recipe, Func<WorkFolder, Task<Product>> compile,
        Func<Product, string, Build> open, CancellationToken cancellation)
    {
        var made = await MakeAsync(recipe, compile, keep: !solution.IsThrowaway, cancellation);
        if (!solution.IsThrowaway && made.Complaints.Any(CompilerTrouble.SuggestsSystem))
        {
            // The trouble may have passed, as when the kernel killed the compiler for want of memory.
            await RequireWorkingAsync(solution.Language, made.Complaints, cancellation);
            made = await MakeAsync(recipe, compile, keep: true, cancellation);
        }

        var errors = made.Product.Errors;
        if (errors.Count == 0)
        {
            var build = open(made.Product, made.Folder);
            return build is CompiledProgram program
                ? program with { IsAlsoProgram = made.Product.IsAlsoProgram }
                : build;
        }

        // An error at a place in the source means that the linker never ran, unless it tells of the linker's failure.
        return made.Complaints.Any(CompilerTrouble.SuggestsOversize)
            && errors.All(error => error.Column == 0 || CompilerTrouble.SuggestsLinker(error.Message))
                ? new OversizedProgram()
                : CompileFailure.Of(solution, errors);
    }

    /// <summary>Compiles files that are embedded in this assembly. Returns the folder of what came out.</summary>
    /// <param name="compiler">The compiler.</param>
    /// <param name="names">The files.</param>
    /// <param name="arguments">The compiler's arguments.</param>
    /// <param name="hint">What to look at if it fails.</param>
    /// <param name="finish">Adds to what the compiler has made.</param>
    /// <param name="cancellation">Stops the wait.</param>
    public async Task<string> BuildOwnAsync(
        Tool compiler, string[] names, string[] arguments, string hint, Func<WorkFolder, Task>? finish,
        CancellationToken cancellation)
    {
        // The cache keeps it for as long as this judge runs, so it is checked once.
        string[] recipe = [compiler.Identity, .. arguments];
        var key = string.Join('\0', recipe);
        return own.TryGetValue(key, out var known) && Directory.Exists(known)
            ? known
            : own[key] = (await MakeAsync(recipe, CompileAsync, keep: true, cancellation)).Folder;

        async Task<Product> CompileAsync(WorkFolder folder)
        {
            folder.Write(names.Select(name => new NamedText(name, Resource.Read(name))));
            if (await folder.RunAsync(compiler, arguments, cancellation) is { } output)
            {
                throw new JudgeFailureException(
                    $"{compiler.Path} cannot build the judge's own {names[0]}. {hint} {output}");
            }

            await (finish?.Invoke(folder) ?? Task.CompletedTask);
            return new([], Product.WholeProgram, [], folder.List(file => !names.Contains(file)));
        }
    }

    /// <summary>Puts a compiler's complaint about the system to the test, with nothing of the contestant's.</summary>
    private async Task RequireWorkingAsync(
        Language language, IReadOnlyList<string> complaints, CancellationToken cancellation)
    {
        if (complaints.Any(CompilerTrouble.SuggestsFullDisk)
            && new DriveInfo(workFolder).AvailableFreeSpace < NearlyFullBytes)
        {
            throw new JudgeFailureException($"the disk of {workFolder} is full.");
        }

        if (language.ExampleSolution is { } example
            && await language.BuildAsync(example with { IsThrowaway = true }, Contract.WholePrograms, cancellation)
                is CompileFailure failure)
        {
            throw new JudgeFailureException($"the compiler of {language.Title} does not work. {failure.Output}");
        }
    }

    private async Task<Made> MakeAsync(
        IEnumerable<string> recipe, Func<WorkFolder, Task<Product>> compile, bool keep, CancellationToken cancellation)
    {
        // A build without the sandbox may have included any file, so it must not serve a run with one.
        var key = Sha256.Of([sandbox.Name, $"{typeof(Workshop).Module.ModuleVersionId}", .. recipe]);
        try
        {
            return (keep ? Recall(key) : null) ?? await CompileAsync(key, compile, cancellation);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new JudgeFailureException($"the compiler's files could not be written. {error.Message}", error);
        }
    }

    private Made? Recall(string key)
    {
        if (cache.TryRead(Shelf.Compiled, key) is not { } bytes)
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(bytes));
        var hash = reader.ReadString();
        var product = new Product(
            reader.ReadList(() => CompileError.Read(reader)), reader.ReadInt32(), reader.ReadList(reader.ReadString),
            reader.ReadList(reader.ReadString))
        {
            IsAlsoProgram = reader.ReadBoolean(),
        };
        return product.Errors.Count > 0 ? new(product, "", [])
            : programs.IsWhole(hash, product.Files) ? new(product, programs[hash], [])
            : null;
    }

    private void Remember(string key, string hash, Product product) => Remember(key, Frame.ToBytes(writer =>
    {
        writer.Write(hash);
        writer.WriteList(product.Errors, error => error.Write(writer));
        writer.Write(product.Form);
        writer.WriteList(product.Entry, writer.Write);
        writer.WriteList(product.Files, writer.Write);
        writer.Write(product.IsAlsoProgram);
    }));

    private void Remember(string key, byte[] entry) => cache.TryWrite(Shelf.Compiled, key, entry);

    private async Task<Made> CompileAsync(
        string key, Func<WorkFolder, Task<Product>> compile, CancellationToken cancellation)
    {
        var root = Directory.CreateDirectory(Path.Combine(workFolder, Guid.NewGuid().ToString("N")));
        try
        {
            var folder = new WorkFolder(root.FullName, sandbox);
            var product = await compile(folder);
            if (product.Errors.Count > 0)
            {
                if (!folder.WasStopped && folder.Complaints.TrueForAll(CompilerTrouble.IsSourceAlone))
                {
                    Remember(key, "", product);
                }

                return new(product, "", folder.Complaints);
            }

            var hash = await programs.InstallAsync(root.FullName, product.Files, cancellation);
            Remember(key, hash, product);
            return new(product, programs[hash], []);
        }
        finally
        {
            root.Delete(recursive: true);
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

    /// <summary>
    /// A product, with the folder that it is installed in, or with all that its compilers complained of.
    /// </summary>
    private sealed record Made(Product Product, string Folder, IReadOnlyList<string> Complaints);
}
