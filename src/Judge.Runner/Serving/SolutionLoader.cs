using System.Reflection;
using System.Runtime.Loader;
using Judge.Runner.Protocol;

namespace Judge.Runner.Serving;

/// <summary>Calls a solution so that it finds its static fields fresh every time.</summary>
internal sealed class SolutionLoader(ManagedImage image, bool reusable)
{
    private const BindingFlags AnyVisibility = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    // Null if every call has to load the solution again.
    private (Assembly Assembly, StaticFields Statics)? kept;

    public bool IsProgram => image.Entry == EntryKind.Program;

    public bool IsReusable => reusable;

    public bool HasSymbols => image.Symbols.Length > 0;

    /// <summary>Returns a program's exit code, or 0 after writing a function's result.</summary>
    public int Call(StandardFiles files)
    {
        kept?.Statics.Renew();
        var assembly = kept?.Assembly ?? Load();
        try
        {
            if (IsProgram)
            {
                Environment.ExitCode = 0;
                return RunMain(assembly) as int? ?? Environment.ExitCode;
            }

            var (function, target) = FindFunction(assembly);
            files.WriteResult(Invoke(function, target, StandardFiles.ReadArguments(function.GetParameters())));
            return 0;
        }
        finally
        {
            if (reusable && kept is null)
            {
                // This only allows the unloading, which waits for any thread that still runs the solution.
                AssemblyLoadContext.GetLoadContext(assembly)!.Unload();
            }
        }
    }

    /// <summary>Lets go of what the last call left in static fields.</summary>
    public void Release() => kept?.Statics.Clear();

    private static object? Invoke(MethodInfo method, object? target, object?[] arguments) =>
        method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private static object? RunMain(Assembly assembly)
    {
        var main = assembly.EntryPoint!;
        return Invoke(main, null, main.GetParameters().Length == 0 ? [] : [Environment.GetCommandLineArgs()[1..]]);
    }

    private static object Construct(Type type)
    {
        var constructors = type.GetConstructors(AnyVisibility | BindingFlags.Instance);
        var constructor = Array.Find(constructors, candidate => candidate.GetParameters().Length == 0)
            ?? Array.Find(constructors, candidate => candidate.GetParameters()[0].IsOptional);
        if (constructor is null)
        {
            return Activator.CreateInstance(type)!;
        }

        var defaults = Array.ConvertAll(constructor.GetParameters(), _ => Type.Missing);
        return constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, defaults, null);
    }

    private Assembly Load()
    {
        var context = new AssemblyLoadContext("solution", isCollectible: reusable);
        var assembly = context.LoadFromStream(
            new MemoryStream(image.Assembly), HasSymbols ? new MemoryStream(image.Symbols) : null);
        if (reusable && StaticFields.Of(assembly) is { } statics)
        {
            kept = (assembly, statics);
        }

        return assembly;
    }

    private (MethodInfo Function, object? Target) FindFunction(Assembly assembly)
    {
        if (image.Entry == EntryKind.Closure)
        {
            RunMain(assembly);
            var closure = (Delegate)AppContext.GetData(ManagedImage.ClosureSlot)!;
            return (closure.Method, closure.Target);
        }

        var type = assembly.GetType(image.TypeName, throwOnError: true)!;
        var function = Array.Find(
            type.GetMethods(AnyVisibility | BindingFlags.Static | BindingFlags.Instance), IsFunction)!;
        return (function, function.IsStatic ? null : Construct(type));
    }

    private bool IsFunction(MethodInfo method)
    {
        var hasName = image.Entry == EntryKind.Method
            ? method.Name == image.MethodName
            : method.Name.StartsWith($"<<Main>$>g__{image.MethodName}|", StringComparison.Ordinal);
        var types = Array.ConvertAll(
            method.GetParameters(), parameter => ArgumentCodec.NameOf(parameter.ParameterType));
        return hasName && !method.IsGenericMethod && string.Join(',', types) == image.ParameterTypes;
    }
}
