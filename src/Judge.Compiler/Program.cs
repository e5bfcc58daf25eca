using System.Globalization;
using System.Runtime;
using Judge.Compiler;

// The judge runs Roslyn in this process of its own, so that a source that hangs or crashes it takes nothing else along.
// It runs in the sandbox, as any compiler does.

if (args is not ([_] or [_, _]))
{
    Console.Error.WriteLine("This is a part of the judge, which starts it. Run `judge` instead.");
    return 2;
}

ProfileOptimization.SetProfileRoot(Path.GetDirectoryName(args[0])!);
ProfileOptimization.StartProfile(Path.GetFileName(args[0]));
if (args is [_, var idleMilliseconds])
{
    Service.Reside(int.Parse(idleMilliseconds, CultureInfo.InvariantCulture));
}
else
{
    Service.ServeParent();
}

return 0;
