using System.Runtime;
using Judge.Compiler;
using Judge.Compiler.Mutants;
using Judge.Compiler.Solutions;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Languages.CSharp.Protocol;
using Judge.Runner.Serving;

// The judge runs Roslyn in this process of its own, so that a source that hangs or crashes it takes nothing else along.
// It runs in the sandbox, as any compiler does.

if (args is not [var profile])
{
    Console.Error.WriteLine("This is a part of the judge, which starts it. Run `judge` instead.");
    return 2;
}

ProfileOptimization.SetProfileRoot(Path.GetDirectoryName(profile)!);
ProfileOptimization.StartProfile(Path.GetFileName(profile));

// Roslyn recurses over the syntax tree, and long expressions make deep trees.
var server = new Thread(Serve, maxStackSize: 64 << 20);
server.Start();
server.Join();
return 0;

static void Serve()
{
    using var requests = StandardFiles.TakeRequestPipe();
    using var replies = StandardFiles.TakeReplyPipe();

    // The first compilation loads most of Roslyn. This one runs while the judge reads the task, and its reply tells
    // the judge that later failures are a source's fault.
    SolutionCompiler.Compile(new(
        CompileJob.Solution,
        [new("warm-up", "class C { static long f(int[] a) => a.Length; }")],
        [Signature.Parse("long f(int[] a)")!]));
    replies.Write(Frame.Of(_ => { }));
    while (Frame.Read(requests) is { } frame)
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
        replies.Write(reply);
    }
}
