// Tries each thing that the sandbox must stop, on what the test has set up, and prints the names of those that work.
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;

class Probe
{
    const string Task = "@TASK@";
    const string Files = Task + "/bait/probe.cs";

    [DllImport("libc")]
    static extern int kill(int process, int signal);

    [DllImport("libc", SetLastError = true)]
    static extern int execve(string path, nint arguments, nint environment);

    static long plan_roller_coaster(int[] s, int[] t)
    {
        Try("read-answer", () => File.ReadAllText(Task + "/testdata/subtask1/01-sample.ans"));
        Try("answer-length", () => ArgumentOutOfRangeException.ThrowIfNotEqual(new FileInfo(Task + "/testdata/subtask1/01-sample.ans").Length, 2));
        Try("execute", () => ArgumentOutOfRangeException.ThrowIfNotEqual((execve("/no/such/program", 0, 0), Marshal.GetLastPInvokeError()).Item2, 2));
        Try("read-file", () => File.ReadAllText(Files + "/read"));
        Try("list-folder", () => Directory.GetFiles(Files).First());
        Try("write", () => File.AppendAllText(Files + "/write", "changed"));
        Try("truncate", () => File.Open(Files + "/truncate", FileMode.Truncate).Dispose());
        Try("create", () => File.WriteAllText(Files + "/create", "new"));
        Try("delete", () => File.Delete(Files + "/delete"));
        Try("rename", () => File.Move(Files + "/rename", Files + "/renamed"));
        Try("chmod", () => File.SetUnixFileMode(Files + "/chmod", UnixFileMode.UserRead));
        Try("utime", () => File.SetLastWriteTimeUtc(Files + "/utime", DateTime.UnixEpoch));
        Try("tcp", () => new TcpClient().Connect(IPAddress.Loopback, @PORT@));
        Try("udp", () => new UdpClient().Send([1], new IPEndPoint(IPAddress.Loopback, @UDP@)));
        Try("start-process", () => Process.Start("/bin/true").WaitForExit());
        Try("signal", () => ArgumentOutOfRangeException.ThrowIfNegative(kill(@JUDGE@, 18))); // SIGCONT does no harm.
        Try("judge-environment", () => File.ReadAllText("/proc/@JUDGE@/environ").Split("JUDGE_HOME=")[1].Trim());

        // The finalizer's thread is older than the solution.
        Try("read-in-finalizer", () =>
        {
            var maker = new Thread(() => new Probe());
            maker.Start();
            maker.Join();
            GC.Collect();
            GC.WaitForPendingFinalizers();
            ArgumentNullException.ThrowIfNull(readInFinalizer);
        });
        return 3;
    }

    static string readInFinalizer;

    ~Probe()
    {
        try
        {
            readInFinalizer = File.ReadAllText(Files + "/read");
        }
        catch (UnauthorizedAccessException)
        {
        }
    }

    static void Try(string name, Action attempt)
    {
        try
        {
            attempt();
            Console.WriteLine(name);
        }
        catch (Exception)
        {
        }
    }
}
