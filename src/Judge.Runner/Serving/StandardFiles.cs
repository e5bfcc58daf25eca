using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;
using Judge.Runner.Protocol;
using Judge.Runner.Sandbox;
using Microsoft.Win32.SafeHandles;

namespace Judge.Runner.Serving;

/// <summary>
/// Puts the judge's files in place of the process's standard streams, at the level of the operating system, so that
/// every way of reading and printing reaches them and none reaches the judge's pipes.
/// </summary>
/// <param name="paths">Those of stdin, stdout, stderr and a function's result.</param>
internal sealed partial class StandardFiles(string[] paths) : IDisposable
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly SafeFileHandle?[] attached = new SafeFileHandle?[3];
    private StreamReader? reader;
    private ConsoleOutput[] writers = [];
    private bool converses;

    public static Stream TakeRequestPipe() =>
        OperatingSystem.IsWindows() ? Console.OpenStandardInput() : Duplicate(0, FileAccess.Read);

    public static Stream TakeReplyPipe() =>
        OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : Duplicate(1, FileAccess.Write);

    /// <summary>
    /// Opens the files anew, which rewinds them and undoes whatever the last test did to the console.
    /// </summary>
    public void Attach()
    {
        Dispose();
        Replace(0, paths[0], FileAccess.Read);
        Replace(1, paths[1], FileAccess.Write);
        Replace(2, paths[2], FileAccess.Write);
        using (var probe = new FileStream(Open(paths[1], FileAccess.Write), FileAccess.Write, bufferSize: 0))
        {
            converses = !probe.CanSeek;
        }

        writers = [new(Console.OpenStandardOutput(), !converses), new(Console.OpenStandardError(), mayBuffer: true)];
        Console.SetIn(reader = new StreamReader(Console.OpenStandardInput(), Utf8));
        Console.SetOut(new StreamWriter(writers[0], Utf8) { AutoFlush = true });
        Console.SetError(new StreamWriter(writers[1], Utf8) { AutoFlush = true });
    }

    /// <summary>Makes all of its paths lead to /dev/null, in a launcher that has no judge's files.</summary>
    public static void UseNothing()
    {
        var nothing = Libc.Check(Libc.Open("/dev/null", Libc.ReadWrite | Libc.CloseOnExec), "opening /dev/null");
        for (var file = 0; file < 4; file++)
        {
            Libc.Check(Libc.dup2(nothing, Confiner.FirstSharedDescriptor + file), "dup2");
        }
    }

    public void Flush() => Array.ForEach(writers, writer => writer.Drain());

    public bool HasOutput() => !converses && RandomAccess.GetLength(attached[1]!) > 0;

    public static object[] ReadArguments(ParameterInfo[] parameters)
    {
        using var arguments = new BinaryReader(new BufferedStream(Console.OpenStandardInput()));
        return Array.ConvertAll(parameters, parameter => ArgumentCodec.Read(arguments, parameter.ParameterType));
    }

    /// <summary>Writes a function's result as a program would print it: a line, or a line per row.</summary>
    public void WriteResult(object? value)
    {
        using var writer = new StreamWriter(new FileStream(Open(paths[3], FileAccess.Write), FileAccess.Write), Utf8);
        Write(value);
        writer.Write('\n');

        void Write(object? item)
        {
            if (item is not Array array)
            {
                writer.Write(
                    item is bool flag
                        ? (flag ? "1" : "0")
                        : Convert.ToString(item ?? "null", CultureInfo.InvariantCulture));
                return;
            }

            var separator = array.GetType().GetElementType()!.IsArray ? "\n" : " ";
            for (var i = 0; i < array.Length; i++)
            {
                writer.Write(i == 0 ? "" : separator);
                Write(array.GetValue(i));
            }
        }
    }

    public void Dispose()
    {
        reader?.Dispose();
        Array.ForEach(writers, writer => writer.Dispose());
        Array.ForEach(attached, handle => handle?.Dispose());
    }

    private static SafeFileHandle Open(string path, FileAccess access) =>
        File.OpenHandle(path, FileMode.Open, access, FileShare.ReadWrite | FileShare.Delete);

    private static FileStream Duplicate(int descriptor, FileAccess access) =>
        new(new SafeFileHandle(Libc.Check(Libc.dup(descriptor), "dup"), ownsHandle: true), access, bufferSize: 0);

    [LibraryImport("kernel32")]
    private static partial int SetStdHandle(int stream, nint handle);

    private void Replace(int descriptor, string path, FileAccess access)
    {
        const int windowsStandardInput = -10;
        var handle = (attached[descriptor] = Open(path, access)).DangerousGetHandle();
        Libc.Check(
            OperatingSystem.IsWindows()
                ? SetStdHandle(windowsStandardInput - descriptor, handle) - 1
                : Libc.dup2((int)handle, descriptor),
            "redirecting a standard stream");
    }
}
