using System.Globalization;
using System.Runtime.InteropServices;

namespace Judge.Runner.Sandbox;

/// <summary>
/// Cuts all that a fork would share with the launcher and with the other forks, where no exec follows to do that. Each
/// such thing could carry state from one test to the next.
/// </summary>
internal static unsafe class Inheritance
{
    private const int GetDescriptorFlags = 1;

    /// <summary>Closes what the judge's own caller left open. The runtime's own descriptors close on an exec.</summary>
    public static void CloseStrangers()
    {
        foreach (var path in Directory.GetFileSystemEntries("/proc/self/fd"))
        {
            if (int.Parse(Path.GetFileName(path), CultureInfo.InvariantCulture) is > 2 and var descriptor
                && Libc.fcntl(descriptor, GetDescriptorFlags, 0) == 0)
            {
                _ = Libc.close(descriptor);
            }
        }
    }

    /// <summary>
    /// For the launcher. The runtime loads an assembly from memory into a shared mapping, which it has done rehearsing.
    /// </summary>
    public static void MakeMemoryPrivate()
    {
        const int readWrite = 3, privateAnonymous = 0x22, moveThere = 3;

        // "start-end rwxs offset device inode name". A file that was opened to be read cannot be written through.
        foreach (var line in File.ReadAllLines("/proc/self/maps"))
        {
            if (!line.EndsWith(" /dev/zero (deleted)", StringComparison.Ordinal))
            {
                continue;
            }

            var fields = line.Split('-', 2);
            var (start, rest) = (Address(fields[0]), fields[1].Split(' '));
            var (length, rights) = (Address(rest[0]) - start, rest[1]);
            var copy = Libc.mmap(0, length, readWrite, privateAnonymous, -1, 0);
            Libc.Check(copy == -1 ? -1 : Libc.mprotect(start, length, readWrite), "mmap");
            NativeMemory.Copy((void*)start, (void*)copy, (nuint)length);
            var kept = (rights[0] == 'r' ? 1 : 0) | (rights[1] == 'w' ? 2 : 0) | (rights[2] == 'x' ? 4 : 0);
            Libc.Check(Libc.mprotect(copy, length, kept), "mprotect");
            Libc.Check(Libc.mremap(copy, length, length, moveThere, start) == start ? 0 : -1, "mremap");
        }

        static nint Address(string text) => nint.Parse(text, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// For a fork. The runtime's files are opened anew, as even a position in one is shared. Its pipes, and the
    /// launcher's, come to lead nowhere. No number is freed, as the runtime may still close it.
    /// </summary>
    public static void RenewDescriptors()
    {
        const int typeBits = 0xF000, regular = 0x8000, device = 0x2000, getStatusFlags = 3, accessMode = 3;
        for (var descriptor = 3; descriptor < Confiner.FirstSharedDescriptor; descriptor++)
        {
            if (Libc.fcntl(descriptor, getStatusFlags, 0) is >= 0 and var flags)
            {
                var isKept = (flags & accessMode) == Libc.ReadOnly
                    && (FileStatus.Of(descriptor)?.Mode & typeBits) is regular or device;
                var path = isKept ? "/proc/self/fd/" + descriptor.ToString(CultureInfo.InvariantCulture) : "/dev/null";
                var fresh = Libc.Check(Libc.Open(path, Libc.ReadOnly), "opening " + path);
                Libc.Check(Libc.dup2(fresh, descriptor), "dup2");
                _ = Libc.close(fresh);
            }
        }
    }
}
