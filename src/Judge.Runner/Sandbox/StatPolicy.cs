using System.Runtime.InteropServices;

namespace Judge.Runner.Sandbox;

/// <summary>
/// Makes a stat call for a confined thread. It refuses a regular file that the thread could not read and does not hold
/// open. The file is pinned by a descriptor first, so the one that is judged is the one that is described.
/// </summary>
internal sealed unsafe class StatPolicy(IEnumerable<string> allowed)
{
    public const int CurrentFolder = -100;
    public const int NoFollow = 0x100;

    private const int EmptyPath = 0x1000;
    private const int NoSuchFile = 2;
    private const string Own = "/proc/self/";

    private static readonly (int Fstatat, int Statx) Numbers =
        (Seccomp.NumberOf("newfstatat"), Seccomp.NumberOf("statx"));

    private static readonly int OpenNoFollow =
        RuntimeInformation.ProcessArchitecture == Architecture.X64 ? 0x20000 : 0x8000;

    // Procfs tells no file's length.
    private string[] Roots => field ??= [.. allowed.Select(RealPathOf).OfType<string>(), "/proc"];

    /// <summary>Writes a struct stat, or with a mask a struct statx. Returns the call's error number.</summary>
    public int Stat(int thread, int folder, string path, int flags, uint? statxMask, byte* result)
    {
        if (path.Length == 0 && (flags & EmptyPath) == 0)
        {
            return NoSuchFile;
        }

        var seen = AsOwn(folder, path);
        var isHeld =
            seen.StartsWith(Own + "fd/", StringComparison.Ordinal) && int.TryParse(seen[(Own.Length + 3)..], out _);
        var file = Libc.Open(
            seen.StartsWith(Own, StringComparison.Ordinal) ? $"/proc/{thread}/{seen[Own.Length..]}" : seen,
            Libc.PathOnly | Libc.CloseOnExec | (path.Length > 0 && (flags & NoFollow) != 0 ? OpenNoFollow : 0));
        if (file < 0)
        {
            return Marshal.GetLastPInvokeError();
        }

        var error = isHeld || !IsRegular(file, result) || IsAllowed(file)
            ? Describe(file, statxMask, result)
            : Libc.AccessDenied;
        _ = Libc.close(file);
        return error;
    }

    /// <summary>A path as the thread means it, with all that depends on who asks put under /proc/self.</summary>
    private static string AsOwn(int folder, string path) => path switch
    {
        "/dev/stdin" => Own + "fd/0",
        "/dev/stdout" => Own + "fd/1",
        "/dev/stderr" => Own + "fd/2",
        _ when path.StartsWith("/dev/fd/", StringComparison.Ordinal) => Own + path["/dev/".Length..],
        ['/', ..] => path,
        _ => Own + (folder == CurrentFolder ? "cwd" : $"fd/{folder}") + (path.Length > 0 ? "/" + path : ""),
    };

    private static int Describe(int file, uint? statxMask, byte* result)
    {
        byte empty = 0;
        var outcome = statxMask is { } mask
            ? Libc.syscall(Numbers.Statx, file, (nint)(&empty), EmptyPath, (nint)mask, (nint)result)
            : Libc.syscall(Numbers.Fstatat, file, (nint)(&empty), (nint)result, EmptyPath);
        return outcome < 0 ? Marshal.GetLastPInvokeError() : 0;
    }

    private static bool IsRegular(int file, byte* scratch)
    {
        const int type = 1, modeOffset = 28, typeBits = 0xF000, regular = 0x8000;
        return Describe(file, type, scratch) != 0 || (*(ushort*)(scratch + modeOffset) & typeBits) == regular;
    }

    private static string? PathOf(int file) => new FileInfo($"/proc/self/fd/{file}").LinkTarget;

    private static string? RealPathOf(string path)
    {
        var file = Libc.Open(path, Libc.PathOnly | Libc.CloseOnExec);
        var real = file < 0 ? null : PathOf(file);
        _ = Libc.close(file);
        return real;
    }

    private bool IsAllowed(int file) => PathOf(file) is { } path
        && Array.Exists(Roots, root => path == root || path.StartsWith(root + "/", StringComparison.Ordinal));
}
