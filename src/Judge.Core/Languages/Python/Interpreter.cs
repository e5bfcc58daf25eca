using Judge.Core.Languages.Shared;

namespace Judge.Core.Languages.Python;

/// <summary>The Python that a command on the PATH leads to.</summary>
internal sealed record Interpreter(Tool Tool, string Version)
{
    private const string Question =
        "import os, platform, sys; print(platform.python_implementation(), platform.python_version()); "
        + "print(sys.version_info >= (3, 8)); print(os.path.realpath(sys.executable), "
        + "os.path.join(sys.base_prefix, 'lib'), *sys.path, sep='\\n')";

    /// <summary>The command may be a version manager's script, so it is asked for the real one.</summary>
    public static async Task<Interpreter> FindAsync(string command, string title, string remedy)
    {
        var given = Tool.Find(command, title, remedy);
        var answer = await given.AskAsync("-I", "-S", "-X", "utf8", "-c", Question);
        if (answer.Split('\n') is not [var version, "True", var path, .. var folders])
        {
            throw new JudgeFailureException(
                $"{title} solutions need Python 3.8 or later, which {given.Path} is not. Install it: {remedy}.");
        }

        // PyPy's own library may lie beside it.
        var beside = Directory.EnumerateFiles(Path.GetDirectoryName(path)!, "libpypy*");
        var python = new Tool(path)
        {
            Readable = [.. folders.Where(Path.IsPathRooted), .. beside],
            Environment =
            [
                "LC_ALL=C.UTF-8",

                // The same order of a set in every execution, and numbers of any length, as before Python 3.11.
                "PYTHONHASHSEED=0", "PYTHONINTMAXSTRDIGITS=0",

                // By default this follows the CPU's cache size, and memory figures would differ between machines.
                "PYPY_GC_NURSERY=4MB",
            ],
        };
        return new(python, version);
    }
}
