using System.Runtime.InteropServices;
using System.Text;

namespace Judge.Runner.Sandbox;

/// <summary>What .NET does not tell of a file. It is the kernel's struct statx, alike on all platforms.</summary>
[StructLayout(LayoutKind.Explicit, Size = 256)]
internal readonly unsafe struct FileStatus
{
    [FieldOffset(16)]
    public readonly int Links;

    [FieldOffset(28)]
    public readonly ushort Mode;

    [FieldOffset(96)]
    private readonly long changedSeconds;

    [FieldOffset(104)]
    private readonly int changedNanoseconds;

    /// <summary>When it was last changed in any way. No call can set this time.</summary>
    public DateTime Changed =>
        DateTime.UnixEpoch.AddTicks((changedSeconds * TimeSpan.TicksPerSecond) + (changedNanoseconds / 100));

    public static FileStatus? Of(string path) => Of(StatPolicy.CurrentFolder, path);

    public static FileStatus? Of(int descriptor) => Of(descriptor, "");

    private static FileStatus? Of(int descriptor, string path)
    {
        const int emptyPath = 0x1000, basics = 0x7FF;
        var statx = RuntimeInformation.ProcessArchitecture == Architecture.X64 ? 332 : 291;
        FileStatus status;
        fixed (byte* text = Encoding.UTF8.GetBytes(path + "\0"))
        {
            return Libc.syscall(statx, descriptor, (nint)text, emptyPath, basics, (nint)(&status)) == 0 ? status : null;
        }
    }
}
