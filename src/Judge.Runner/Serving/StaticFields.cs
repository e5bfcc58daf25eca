using System.Reflection;
using System.Runtime.CompilerServices;

namespace Judge.Runner.Serving;

/// <summary>
/// Puts a solution's static fields back as they were when it was loaded. That keeps its compiled code, and compiling is
/// most of the cost of a small test. It is done only where the solution cannot tell it from being loaded again.
/// </summary>
internal sealed class StaticFields
{
    private const BindingFlags Statics =
        BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly List<FieldInfo> fields = [];
    private readonly List<nint> initializers = [];

    /// <summary>Returns null if only loading the assembly again is sure to renew them.</summary>
    public static StaticFields? Of(Assembly assembly)
    {
        var statics = new StaticFields();
        return Array.TrueForAll(assembly.GetTypes(), statics.TryAdd) ? statics : null;
    }

    public void Clear() => fields.ForEach(field => field.SetValue(null, null));

    public unsafe void Renew()
    {
        Clear();
        foreach (var initializer in initializers)
        {
            // Reflection would run it only once.
            ((delegate*<void>)initializer)();
        }
    }

    // The JIT takes a read-only field for a constant, which is harmless only if it gets the same value every time.
    private static bool CanRenew(FieldInfo field) =>
        !field.DeclaringType!.IsGenericType
        && !field.IsDefined(typeof(ThreadStaticAttribute))
        && (!field.IsInitOnly || field.FieldType.IsPrimitive);

    private bool TryAdd(Type type)
    {
        // The compiler's own types, whose names no source can spell, only cache delegates and constants.
        if (type.Name.StartsWith("<>", StringComparison.Ordinal)
            || type.Name.StartsWith("<PrivateImplementationDetails>", StringComparison.Ordinal))
        {
            return true;
        }

        var own = Array.FindAll(type.GetFields(Statics), field => !field.IsLiteral);
        if (!Array.TrueForAll(own, CanRenew)
            || Array.Exists(type.GetMethods(Statics), method => method.IsDefined(typeof(ModuleInitializerAttribute))))
        {
            return false;
        }

        if (type.TypeInitializer is { } initializer)
        {
            if (type.IsGenericType || !PlainInitializer.Is(initializer))
            {
                return false;
            }

            initializers.Add(initializer.MethodHandle.GetFunctionPointer());
        }

        fields.AddRange(Array.FindAll(own, field => !field.IsInitOnly));
        return true;
    }
}
