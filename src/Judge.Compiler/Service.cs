using System.Runtime;
using Judge.Compiler.Mutants;
using Judge.Compiler.Solutions;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Languages.CSharp.Protocol;
using Judge.Runner.Sandbox;
using Judge.Runner.Serving;
using Microsoft.Win32.SafeHandles;

namespace Judge.Compiler;

/// <summary>Answers each request with one frame.</summary>
internal static class Service
{
    // No judge watches a resident. A source that takes longer is tried again by a compiler that one does watch.
    private static readonly TimeSpan ResidentPatience = TimeSpan.FromSeconds(5);

    /// <summary>Serves on the standard streams. A first frame says that later failures are a source's fault.</summary>
    public static void ServeParent() => Start(() =>
    {
        using var requests = StandardFiles.TakeRequestPipe();
        using var replies = StandardFiles.TakeReplyPipe();
        WarmUp();
        replies.Write(Frame.Of(_ => { }));
        while (Frame.Read(requests) is { } request)
        {
            replies.Write(Answer(request));
        }
    }).Join();

    /// <summary>Serves a request for each connection to its standard input, until none has come for a while.</summary>
    public static void Reside(int idleMilliseconds)
    {
        const int listener = 0;
        Start(WarmUp).Join();
        while (Libc.WaitToRead(listener, idleMilliseconds) > 0
            && Libc.accept4(listener, 0, 0, Libc.CloseOnExec) is >= 0 and var socket
            && Start(() => ServeOnce(socket)).Join(ResidentPatience))
        {
        }
    }

    private static void ServeOnce(int socket)
    {
        using var link = new FileStream(new SafeFileHandle(socket, ownsHandle: true), FileAccess.ReadWrite, 0);
        if (LocalSocket.PeerOf(socket).User == Libc.geteuid() && Frame.Read(link) is { } request)
        {
            var reply = Answer(request);
            try
            {
                link.Write(reply);
            }
            catch (IOException)
            {
                // That judge has ended.
            }
        }
    }

    // Roslyn recurses over the syntax tree, and long expressions make deep trees.
    private static Thread Start(ThreadStart work)
    {
        var thread = new Thread(work, maxStackSize: 64 << 20) { IsBackground = true };
        thread.Start();
        return thread;
    }

    // The first compilation loads most of Roslyn. This one runs while the judge reads the task.
    private static void WarmUp() => SolutionCompiler.Compile(new(
        CompileJob.Solution,
        [new("warm-up", "class C { static long f(int[] a) => a.Length; }")],
        [Signature.Parse("long f(int[] a)")!]));

    private static byte[] Answer(BinaryReader frame)
    {
        var request = CompileRequest.Read(frame);
        var reply = Frame.Of(request.Job switch
        {
            CompileJob.TaskCode => TaskCodeCompiler.Compile(request).Write,
            CompileJob.ListMutations =>
                writer => writer.WriteList(MutationFinder.Find(request.Sources[0].Text), m => m.Write(writer)),
            _ => SolutionCompiler.Compile(request).Write,
        });

        // The first time, this writes the profile and ends it.
        ProfileOptimization.StartProfile(null);
        return reply;
    }
}
