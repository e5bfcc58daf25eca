using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;

namespace Judge.Runner.Sandbox;

/// <summary>
/// A filter under construction in the system's libseccomp. Calls by another architecture's ABI are fatal.
/// </summary>
internal sealed unsafe partial class Seccomp(bool allowsOthers = false)
{
    private const string Library = "libseccomp.so.2";
    private const uint ActionAllow = 0x7FFF0000;
    private const uint ActionFail = 0x00050000;
    private const uint ActionNotify = 0x7FC00000;

    private readonly nint context = seccomp_init(allowsOthers ? ActionAllow : ActionFail | Libc.NotPermitted);

    public static string? FindObstacle() =>
        !NativeLibrary.TryLoad(Library, out _) ? $"{Library} is missing (on Debian and Ubuntu: apt install libseccomp2)"
        : seccomp_api_get() < 2 ? "the kernel offers no seccomp filters"
        : null;

    /// <summary>Negative for a call that this architecture or this libseccomp does not have.</summary>
    public static int NumberOf(string call)
    {
        fixed (byte* name = Encoding.UTF8.GetBytes(call + "\0"))
        {
            return seccomp_syscall_resolve_name(name);
        }
    }

    public static Condition Is(uint argument, ulong value) => new(argument, 4, value, 0);

    public static Condition IsNot(uint argument, ulong value) => new(argument, 1, value, 0);

    public static Condition AtMost(uint argument, ulong value) => new(argument, 3, value, 0);

    public static Condition Bits(uint argument, ulong mask, ulong value) => new(argument, 7, mask, value);

    /// <summary>Allows the calls, whose names are separated by spaces, where all the conditions hold.</summary>
    public void Allow(string calls, params ReadOnlySpan<Condition> conditions)
    {
        foreach (var call in calls.Split(' '))
        {
            Add(ActionAllow, call, conditions);
        }
    }

    public void Fail(string call, uint errorNumber, params ReadOnlySpan<Condition> conditions) =>
        Add(ActionFail | errorNumber, call, conditions);

    /// <summary>Makes the calls wait for another process's answer. Returns false where that is not on offer.</summary>
    public bool TryNotify(string calls)
    {
        const int notifyLevel = 5;
        var isOffered = seccomp_api_get() >= notifyLevel;
        Array.ForEach(isOffered ? calls.Split(' ') : [], call => Add(ActionNotify, call, []));
        return isOffered;
    }

    /// <summary>The finished filter. The upper half of each instruction is its constant.</summary>
    public ulong[] Compile()
    {
        const int maxInstructions = 4096;
        var ends = stackalloc int[2];
        var program = stackalloc ulong[maxInstructions];
        Libc.Check(Libc.pipe2(ends, Libc.CloseOnExec), "pipe2");
        Check(seccomp_export_bpf(context, ends[1]), "compiling");
        var bytes = Libc.Check(Libc.read(ends[0], (byte*)program, maxInstructions * sizeof(ulong)), "read");
        _ = Libc.close(ends[0]) + Libc.close(ends[1]);
        return new ReadOnlySpan<ulong>(program, bytes / sizeof(ulong)).ToArray();
    }

    private static void Check(int result, string step)
    {
        if (result < 0)
        {
            throw new Win32Exception($"seccomp failed at {step}: {Marshal.GetPInvokeErrorMessage(-result)}");
        }
    }

    [LibraryImport(Library)]
    private static partial uint seccomp_api_get();

    [LibraryImport(Library)]
    private static partial nint seccomp_init(uint defaultAction);

    [LibraryImport(Library)]
    private static partial int seccomp_syscall_resolve_name(byte* name);

    [LibraryImport(Library)]
    private static partial int seccomp_rule_add_array(
        nint context, uint action, int call, int count, Condition* conditions);

    [LibraryImport(Library)]
    private static partial int seccomp_export_bpf(nint context, int descriptor);

    private void Add(uint action, string call, ReadOnlySpan<Condition> conditions)
    {
        fixed (Condition* first = conditions)
        {
            // A call that is not known stays denied.
            if (NumberOf(call) is >= 0 and var number)
            {
                Check(seccomp_rule_add_array(context, action, number, conditions.Length, first), call);
            }
        }
    }

    /// <summary>libseccomp's <c>scmp_arg_cmp</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    internal readonly record struct Condition(uint Argument, int Operator, ulong First, ulong Second);
}
