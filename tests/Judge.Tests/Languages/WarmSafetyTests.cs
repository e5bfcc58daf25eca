using Judge.Compiler.Solutions;
using Judge.Core.Languages;
using Judge.Core.Languages.CSharp.Protocol;

namespace Judge.Tests.Languages;

public sealed class WarmSafetyTests
{
    public static TheoryData<string> Shipped =>
        [.. Directory.GetFiles(Checkout.PathOf("solutions/accepted"), "*.cs").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Shipped))]
    public void An_ordinary_solution_may_run_warm(string name) =>
        NeedsOwnProcess(File.ReadAllText(Checkout.PathOf("solutions/accepted/" + name))).ShouldBeFalse();

    [Theory]
    [InlineData("var t = new Thread(() => Console.WriteLine($\"{new Random(1).Next()}\"), 1 << 28); t.Start();")]
    [InlineData("Console.SetOut(new StreamWriter(Console.OpenStandardOutput())); Console.ReadKey();")]
    [InlineData("Environment.Exit(0);")]
    [InlineData("unsafe { int* p = stackalloc int[2]; } Console.Write(new R(1) with { N = 2 }); record R(int N);")]
    [InlineData("int n = 3; long plan_roller_coaster(int[] s, int[] t) => n;")]
    public void So_may_the_usual_habits_of_contestants(string source) => NeedsOwnProcess(source).ShouldBeFalse();

    [Theory]
    [InlineData("AppDomain.CurrentDomain.ProcessExit += (_, _) => { };")]
    [InlineData("AppContext.SetData(\"a\", 1);")]
    [InlineData("Environment.SetEnvironmentVariable(\"a\", \"b\");")]
    [InlineData("System.Buffers.ArrayPool<int>.Shared.Rent(1);")]
    [InlineData("System.Globalization.CultureInfo.DefaultThreadCurrentCulture = null;")]
    [InlineData("Console.OutputEncoding = System.Text.Encoding.Unicode;")]
    [InlineData("Console.Write(System.Diagnostics.Process.GetCurrentProcess().TotalProcessorTime);")]
    [InlineData("_ = new Timer(_ => { });")]
    [InlineData("_ = new A(); class A { ~A() { } }")]
    [InlineData("getpid(); [System.Runtime.InteropServices.DllImport(\"c\")] static extern int getpid();")]
    public void What_reaches_the_whole_process_needs_one_of_its_own(string source) =>
        NeedsOwnProcess(source).ShouldBeTrue();

    private static bool NeedsOwnProcess(string source)
    {
        var reply = SolutionCompiler.Compile(new(
            CompileJob.Solution,
            [new("a.cs", source)], [Signature.Parse("long plan_roller_coaster(int[] s, int[] t)")!]));
        reply.Errors.ShouldBeEmpty();
        return reply.Image!.NeedsOwnProcess;
    }
}
