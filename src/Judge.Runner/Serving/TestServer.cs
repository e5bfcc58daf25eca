using System.Runtime.Loader;
using Judge.Runner.Protocol;

namespace Judge.Runner.Serving;

/// <summary>
/// Runs one C# solution on test after test. It measures and checks nothing: the solution shares this process, so the
/// judge does both from outside.
/// </summary>
internal sealed class TestServer(StandardFiles files)
{
    /// <summary>The paths of the four files, a line each.</summary>
    public const string StreamsVariable = "JUDGE_STREAMS";

    private Stream replies = Stream.Null;
    private SolutionLoader? loader;
    private int stackBytes;
    private bool isRehearsed;

    // 1 while a test has not been answered. Any thread of the solution may be the one that ends it.
    private int running;

    /// <summary>For the launcher, so that none of its forks has to.</summary>
    public void RehearseForForks(bool isThorough)
    {
        StandardFiles.UseNothing();
        if (isThorough)
        {
            Rehearsal.Converse();
            RunTest(new SolutionLoader(Rehearsal.ImageOf(nameof(Rehearsal.UseLibrary)), reusable: false));
        }
        else
        {
            Rehearse();
        }

        files.Dispose();
    }

    /// <summary>Never returns.</summary>
    public void Serve()
    {
        using var requests = new BinaryReader(StandardFiles.TakeRequestPipe());
        replies = StandardFiles.TakeReplyPipe();
        if (!isRehearsed)
        {
            Rehearse();
        }

        new Reply(ReplyKind.Ready).Write(replies);
        while (requests.BaseStream.ReadByte() is >= 0 and var request)
        {
            switch ((Request)request)
            {
                case Request.Load:
                    loader = new SolutionLoader(ManagedImage.Read(requests), reusable: requests.ReadBoolean());
                    stackBytes = requests.ReadInt32();
                    new Reply(ReplyKind.Ready).Write(replies);
                    break;
                case Request.Run:
                    running = 1;
                    Answer(RunTest(loader!));
                    break;
                case Request.Tidy:
                    loader!.Release();
                    Tidy();
                    new Reply(ReplyKind.Ready).Write(replies);
                    break;
            }
        }

        // Threads that the solution left behind must not keep the process alive.
        Environment.Exit(0);
    }

    private static void Tidy()
    {
        // An unloaded assembly goes in two steps, with a finalizer between them.
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    private void Rehearse()
    {
        // What the runtime loads for its first test would be charged to the solution, so that one is a rehearsal.
        var rehearsal = new SolutionLoader(Rehearsal.ImageOf(nameof(Rehearsal.Solve)), reusable: false);
        if (RunTest(rehearsal) is { Kind: not ReplyKind.Finished } failure)
        {
            throw new InvalidOperationException($"the rehearsal failed: {failure.Kind} {failure.Text}");
        }

        AppDomain.CurrentDomain.UnhandledException += (_, e) =>
            AnswerAndWait(Crash.Describe((Exception)e.ExceptionObject, loader is { HasSymbols: true }));

        // Some programs flush their output in an exit handler. The runner's own, which never returns, must come after
        // it, so it is added only when the exit has begun: the runtime raises Unloading first.
        AssemblyLoadContext.Default.Unloading += _ => AppDomain.CurrentDomain.ProcessExit += OnExit;
        isRehearsed = true;
    }

    private Reply RunTest(SolutionLoader solution)
    {
        files.Attach();
        Reply? reply = null;
        var threads = solution.IsProgram ? new ProgramThreads() : null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    threads?.Follow();
                    reply = new Reply(ReplyKind.Finished, solution.Call(files));
                }
                catch (Exception error)
                {
                    reply = Crash.Describe(error, solution.HasSymbols);
                }
            },
            stackBytes);
        thread.Start();
        thread.Join();
        if (reply!.Kind == ReplyKind.Finished && threads is not null)
        {
            threads.Wait(files.HasOutput);
            if (!solution.IsReusable)
            {
                Environment.Exit(reply.Code);
            }
        }

        return reply;
    }

    private void OnExit(object? sender, EventArgs e)
    {
        if (running == 1 && loader!.IsProgram)
        {
            AnswerAndWait(new Reply(ReplyKind.Exited, Environment.ExitCode));
        }
    }

    private void Answer(Reply reply)
    {
        if (Interlocked.Exchange(ref running, 0) == 1)
        {
            files.Flush();
            reply.Write(replies);
        }
    }

    // The process has to outlive its last reply: the judge reads its time and memory, and then ends it.
    private void AnswerAndWait(Reply reply)
    {
        Answer(reply);
        Thread.Sleep(Timeout.Infinite);
    }
}
