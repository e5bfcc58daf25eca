using System.Runtime.InteropServices;

namespace Judge.Runner.Sandbox;

/// <summary>Denies all access to files but the listed. The constants are those of linux/landlock.h.</summary>
internal static unsafe class Landlock
{
    private const int CreateRuleset = 444;
    private const int AddRule = 445;
    private const int RestrictSelf = 446;

    private const ulong Execute = 1 << 0;
    private const ulong WriteFile = 1 << 1;
    private const ulong ReadFile = 1 << 2;
    private const ulong ReadFolder = 1 << 3;
    private const ulong RemoveFolder = 1 << 4;
    private const ulong RemoveFile = 1 << 5;
    private const ulong MakeFolder = 1 << 7;
    private const ulong MakeFile = 1 << 8;
    private const ulong Truncate = 1 << 14;

    private const ulong Read = ReadFile | ReadFolder;
    private const ulong RightsOfFiles = Execute | WriteFile | ReadFile | Truncate;

    public static string? FindObstacle() => Version() > 0
        ? null
        : $"the kernel offers no Landlock ({Marshal.GetLastPInvokeErrorMessage()}); it needs Linux 5.13 or later, "
            + "with Landlock enabled";

    public static void Restrict(Confinement confinement)
    {
        // A kernel refuses rights that it does not know, and allows what is not named as handled.
        var version = Version();
        var handled = (1UL << (version switch { 1 => 13, 2 => 14, 3 or 4 => 15, _ => 16 })) - 1;
        var attributes = stackalloc ulong[]
        {
            handled,
            version >= 4 ? 0b11UL : 0, // Binding and connecting over TCP.
            version >= 6 ? 0b11UL : 0, // Abstract sockets and signals outside the sandbox.
        };
        var ruleset = Libc.Check(Libc.syscall(CreateRuleset, (nint)attributes, 3 * sizeof(ulong), 0, 0), "Landlock");

        Allow(confinement.Readable, Read);
        Allow(confinement.Executable, Read | Execute);
        Allow(confinement.Writable, Read | WriteFile | Truncate | MakeFile | RemoveFile | MakeFolder | RemoveFolder);
        Libc.Check(Libc.syscall(RestrictSelf, ruleset, 0, 0, 0), "Landlock");
        _ = Libc.close(ruleset);

        void Allow(string[] paths, ulong rights)
        {
            const int pathBeneath = 1;
            var rule = stackalloc ulong[2];
            foreach (var path in paths)
            {
                // The lists name the folders of several distributions. One that is missing just stays denied.
                if (Libc.Open(path, Libc.PathOnly) is >= 0 and var descriptor)
                {
                    rule[0] = rights & handled & (Directory.Exists(path) ? ulong.MaxValue : RightsOfFiles);
                    rule[1] = (ulong)descriptor;
                    Libc.Check(Libc.syscall(AddRule, ruleset, pathBeneath, (nint)rule, 0), "Landlock on " + path);

                    // A rule is tied to an inode, and procfs makes new ones once nothing holds the old.
                    _ = path == "/proc/self" ? 0 : Libc.close(descriptor);
                }
            }
        }
    }

    public static nint Version() => Libc.syscall(CreateRuleset, 0, 0, 1, 0);
}
