using System.Reflection;
using System.Runtime.Loader;
using Judge.Compiler.Solutions;
using Judge.Core.Languages;
using Judge.Core.Languages.CSharp.Protocol;
using Judge.Runner.Serving;

namespace Judge.Tests.Languages;

public sealed class StaticFieldsTests
{
    [Theory]
    [InlineData("static int n;", "++n")]
    [InlineData("static int N { get; set; } = -3;", "++N")]
    [InlineData("static long n = 1L << 60; static readonly double step = 2.5;", "n += (long)step")]
    [InlineData("static int[] a = new int[400_005];", "++a[7]")]
    [InlineData("static long[] a = [5, 1, 4, 1, 9];", "++a[4]")]
    [InlineData("static int[,] a = new int[3, 3];", "++a[1, 2]")]
    [InlineData("static string text = \"a\";", "(text += 'b').Length")]
    [InlineData("struct P { public int X; } static P p;", "++p.X")]
    [InlineData("static HashSet<int> seen = new(16);", "seen.Add(1) ? 1 : 2")]
    [InlineData("class Inner { public static int N = 4; }", "++Inner.N")]
    public void Renewed_fields_are_as_after_loading(string members, string change)
    {
        var assembly = Load(members, change);
        var statics = StaticFields.Of(assembly).ShouldNotBeNull();
        var call = assembly.GetType("C")!.GetMethod("f")!.CreateDelegate<Func<long>>();
        var first = call();
        call().ShouldNotBe(first);

        statics.Renew();

        call().ShouldBe(first);
    }

    [Theory]
    [InlineData("static readonly int[] a = new int[3];")]
    [InlineData("static int n = int.Parse(Console.ReadLine());")]
    [InlineData("static int n = 1; class Other { public static int M = n; }")]
    [InlineData("static int n; class Other { static Other() => n = 1; }")]
    [InlineData("static C instance = new();")]
    [InlineData("static SortedSet<C> set = new(new C[2]);")]
    [InlineData("static C() => Console.Write(1);")]
    [InlineData("class Box<T> { public static int N; }")]
    [InlineData("[ThreadStatic] static int n;")]
    [InlineData("static int n; [System.Runtime.CompilerServices.ModuleInitializer] internal static void M() => n = 1;")]
    public void Any_other_state_needs_a_new_load(string members) => StaticFields.Of(Load(members, "0")).ShouldBeNull();

    private static Assembly Load(string members, string result)
    {
        var reply = SolutionCompiler.Compile(new(
            CompileJob.Solution,
            [new("c.cs", $"class C {{ {members} public static long f() => {result}; }}")],
            [Signature.Parse("long f()")!]));
        reply.Errors.ShouldBeEmpty();
        return new AssemblyLoadContext("test", isCollectible: true)
            .LoadFromStream(new MemoryStream(reply.Image!.Assembly));
    }
}
