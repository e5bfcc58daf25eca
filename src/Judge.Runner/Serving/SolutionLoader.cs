using System.Reflection;
using System.Runtime.Loader;
using Judge.Runner.Protocol;

namespace Judge.Runner.Serving;

/// <summary>Calls a solution so that it finds its static fields fresh every time.</summary>
internal sealed class SolutionLoader(ManagedImage image, bool reusable)
{
    private const BindingFlags AnyVisibility = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    // A solution without static state cannot tell whether it was loaded again, so it keeps its compiled code.
    private Assembly? stateless;

    public bool IsProgram => image.Entry == EntryKind.Program;

    public bool IsReusable => reusable;

    public bool HasSymbols => image.Symbols.Length > 0;

    /// <summary>Returns a program's exit code, or 0 after writing a function's result.</summary>
    public int Call(StandardFiles files)
    {
        var assembly = stateless ?? Load();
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
            if (reusable && stateless is null)
            {
                // This only allows the unloading, which waits for any thread that still runs the solution.
                AssemblyLoadContext.GetLoadContext(assembly)!.Unload();
            }
        }
    }

    private static object? Invoke(MethodInfo method, object? target, object?[] arguments) =>
        method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private static object? RunMain(Assembly assembly)
    {
        var main = assembly.EntryPoint!;
        return Invoke(main, null, main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()]);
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

    private static bool HasStaticState(Assembly assembly)
    {
        foreach (var type in assembly.GetTypes())
        {
            // The compiler's own types, whose names no source can spell, only cache delegates and constants.
            if (!type.Name.StartsWith("<>", StringComparison.Ordinal)
                && !type.Name.StartsWith("<PrivateImplementationDetails>", StringComparison.Ordinal)
                && (type.TypeInitializer is not null
                    || Array.Exists(type.GetFields(AnyVisibility | BindingFlags.Static), field => !field.IsLiteral)))
            {
                return true;
            }
        }

        return false;
    }

    private Assembly Load()
    {
        var context = new AssemblyLoadContext("solution", isCollectible: reusable);
        var assembly = context.LoadFromStream(
            new MemoryStream(image.Assembly), HasSymbols ? new MemoryStream(image.Symbols) : null);
        if (reusable && !HasStaticState(assembly))
        {
            stateless = assembly;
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
