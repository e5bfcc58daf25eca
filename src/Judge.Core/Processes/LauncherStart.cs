using System.ComponentModel;
using System.Runtime.InteropServices;
using Judge.Runner.Sandbox;

namespace Judge.Core.Processes;

/// <summary>Starts a <see cref="Launcher"/> as the judge's own child.</summary>
internal static partial class LauncherStart
{
    // More than any C library's posix_spawn_file_actions_t.
    private const int ActionsBytes = 256;

    public static Task<ChildProcess> StartAsync(string[] environment)
    {
        var started = new TaskCompletionSource<ChildProcess>(TaskCreationOptions.RunContinuationsAsynchronously);
        new Thread(Parent, maxStackSize: 256 << 10) { IsBackground = true }.Start();
        return started.Task;

        // The kernel sends the parent-death signal when the thread that started a child ends, so this one stays.
        void Parent()
        {
            try
            {
                var launcher = new LaunchedProcess(streams => Spawn(streams, environment), Launcher.Reap);
                started.SetResult(launcher);
                launcher.Ended.Wait();
            }
            catch (Win32Exception error)
            {
                started.SetException(new JudgeFailureException($"no process could be started: {error.Message}", error));
            }
        }
    }

    private static unsafe int Spawn(string[] streams, string[] environment)
    {
        using var command = new NativeTexts([DotNet.Program, DotNet.PathOf(DotNet.RunnerAssembly)]);
        using var paths = new NativeTexts(streams);
        using var variables = new NativeTexts(
        [
            $"{Launcher.JudgeVariable}={Environment.ProcessId}", .. DotNet.Settings, .. environment,

            // The tiers have a thread of their own, which no fork could do without: see SoleThread.
            "DOTNET_TieredCompilation=0",
        ]);
        var actions = stackalloc byte[ActionsBytes];
        var (id, error) = (0, posix_spawn_file_actions_init(actions));
        for (var stream = 0; stream < streams.Length && error == 0; stream++)
        {
            error = posix_spawn_file_actions_addopen(
                actions, stream, paths.List[stream], stream == 0 ? Libc.ReadOnly : Libc.AppendOnly, 0);
        }

        error = error != 0 ? error : posix_spawn(&id, command.List[0], actions, 0, command.List, variables.List);
        _ = posix_spawn_file_actions_destroy(actions);
        return error == 0 ? id : throw new Win32Exception(error);
    }

    [LibraryImport(Libc.Name)]
    private static unsafe partial int posix_spawn_file_actions_init(byte* actions);

    [LibraryImport(Libc.Name)]
    private static unsafe partial int posix_spawn_file_actions_addopen(
        byte* actions, int target, nint path, int flags, int mode);

    [LibraryImport(Libc.Name)]
    private static unsafe partial int posix_spawn_file_actions_destroy(byte* actions);

    [LibraryImport(Libc.Name)]
    private static unsafe partial int posix_spawn(
        int* id, nint path, byte* actions, nint attributes, nint* arguments, nint* environment);
}
