using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Judge.Compiler.Solutions;

/// <summary>
/// Tells whether a program can notice that it shares a process with its earlier tests, or that the process does not end
/// after it. It goes by the library types that the program names, and knows only those that keep no such state.
/// </summary>
internal static class WarmSafety
{
    private static readonly string[] Namespaces =
    [
        "System", "System.Buffers.Binary", "System.Buffers.Text", "System.Collections", "System.Collections.Concurrent",
        "System.Collections.Frozen", "System.Collections.Generic", "System.Collections.Immutable",
        "System.Collections.ObjectModel", "System.Collections.Specialized", "System.Globalization", "System.IO",
        "System.Linq", "System.Numerics", "System.Runtime.CompilerServices", "System.Runtime.Intrinsics",
        "System.Runtime.Intrinsics.Arm", "System.Runtime.Intrinsics.X86", "System.Text",
        "System.Text.RegularExpressions", "System.Threading.Tasks",
    ];

    private static readonly string[] Types =
    [
        "System.Diagnostics.Stopwatch", "System.Diagnostics.UnreachableException",
        "System.Runtime.InteropServices.CollectionsMarshal", "System.Runtime.InteropServices.MemoryMarshal",
        "System.Threading.Interlocked", "System.Threading.Lock", "System.Threading.Monitor",
        "System.Threading.ParameterizedThreadStart", "System.Threading.Thread", "System.Threading.ThreadStart",
        "System.Threading.Volatile",
    ];

    /// <summary>Of those types, the members that reach the whole process. An empty name stands for all.</summary>
    private static readonly (string Type, string Member)[] Exceptions =
    [
        ("AppDomain", ""), ("AppContext", "Set"), ("Environment", "Set"), ("Environment", "set_Current"),
        ("Environment", "get_CpuUsage"), ("Environment", "get_WorkingSet"), ("GC", "Get"), ("GC", "CollectionCount"),
        ("GC", "AllocateUninitialized"), ("Console", "set_"), ("Console", "add_"), ("CultureInfo", "set_Default"),
        ("String", "IsInterned"), ("Encoding", "RegisterProvider"), ("Regex", "set_"), ("TaskScheduler", "add_"),
        ("Directory", ""), ("Thread", "set_IsBackground"), ("Type", "GetType"),
    ];

    /// <param name="assembly">The program.</param>
    /// <param name="handsOutClosure">Whether it has the judge's own call of AppContext.SetData.</param>
    public static bool Allows(byte[] assembly, bool handsOutClosure)
    {
        using var image = new PEReader(new MemoryStream(assembly));
        var reader = image.GetMetadataReader();
        return reader.GetTableRowCount(TableIndex.ImplMap) == 0
            && reader.MethodDefinitions.All(
                method => reader.GetString(reader.GetMethodDefinition(method).Name) != "Finalize")
            && reader.TypeReferences.All(type => IsKnown(reader, reader.GetTypeReference(type)))
            && reader.MemberReferences.Select(reader.GetMemberReference).All(IsHarmless);

        bool IsHarmless(MemberReference member)
        {
            if (member.Parent.Kind != HandleKind.TypeReference)
            {
                return true;
            }

            var type = reader.GetString(reader.GetTypeReference((TypeReferenceHandle)member.Parent).Name);
            var name = reader.GetString(member.Name);

            // The first is `typeof`, which every record uses.
            return (type, name) == ("Type", "GetTypeFromHandle")
                || (handsOutClosure && (type, name) == ("AppContext", "SetData"))
                || !Array.Exists(
                    Exceptions, known => known.Type == type && name.StartsWith(known.Member, StringComparison.Ordinal));
        }
    }

    // A nested type has no namespace, and its outer type is listed too.
    private static bool IsKnown(MetadataReader reader, TypeReference type)
    {
        var (space, name) = (reader.GetString(type.Namespace), reader.GetString(type.Name));
        return space.Length == 0
            || Namespaces.Contains(space)
            || Types.Contains($"{space}.{name}")
            || name.EndsWith("Attribute", StringComparison.Ordinal)
            || name is "SecurityAction" or "DebuggerBrowsableState";
    }
}
