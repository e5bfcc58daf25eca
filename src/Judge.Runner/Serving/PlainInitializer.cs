using System.Reflection;
using System.Runtime.CompilerServices;

namespace Judge.Runner.Serving;

/// <summary>
/// Recognises a type initialiser that only puts constants, new arrays and new collections into its own type's fields.
/// Such a one reads nothing and has no other effect, so it does not matter when it runs, or how often.
/// </summary>
internal static class PlainInitializer
{
    // Instructions of ECMA-335, partition III.
    private const byte Nop = 0x00;
    private const byte LoadNull = 0x14;
    private const byte LoadEight = 0x1E;
    private const byte LoadByte = 0x1F;
    private const byte LoadInt = 0x20;
    private const byte LoadLong = 0x21;
    private const byte LoadFloat = 0x22;
    private const byte LoadDouble = 0x23;
    private const byte Duplicate = 0x25;
    private const byte Call = 0x28;
    private const byte Return = 0x2A;
    private const byte ToLong = 0x6A;
    private const byte ToUnsignedLong = 0x6E;
    private const byte LoadString = 0x72;
    private const byte NewObject = 0x73;
    private const byte StoreStatic = 0x80;
    private const byte NewArray = 0x8D;
    private const byte FirstStoreElement = 0x9B;
    private const byte LastStoreElement = 0xA2;
    private const byte LoadToken = 0xD0;

    public static bool Is(ConstructorInfo initializer)
    {
        var (code, module) = (initializer.GetMethodBody()!.GetILAsByteArray()!, initializer.Module);
        var position = 0;
        while (position < code.Length && LengthAt(position) is { } length)
        {
            position += length;
        }

        return position == code.Length;

        int? LengthAt(int at) => code[at] switch
        {
            Nop or Duplicate or Return or ToLong or ToUnsignedLong => 1,
            (>= LoadNull and <= LoadEight) or (>= FirstStoreElement and <= LastStoreElement) => 1,
            LoadByte => 2,
            LoadInt or LoadFloat or LoadString or LoadToken or NewArray => 5,
            LoadLong or LoadDouble => 9,
            StoreStatic when module.ResolveField(Token(at))!.DeclaringType == initializer.DeclaringType => 5,
            NewObject when IsCollection(module.ResolveMethod(Token(at))!) => 5,
            Call when FillsArray(module.ResolveMethod(Token(at))!) => 5,
            _ => null,
        };

        int Token(int at) => BitConverter.ToInt32(code, at + 1);
    }

    // With sizes only: given items, a collection might call the solution's own comparisons.
    private static bool IsCollection(MethodBase constructor) =>
        constructor.DeclaringType is { } type
        && (type.IsArray || (type.Namespace == "System.Collections.Generic" && !type.Assembly.IsCollectible))
        && Array.TrueForAll(constructor.GetParameters(), parameter => parameter.ParameterType == typeof(int));

    private static bool FillsArray(MethodBase method) =>
        method.DeclaringType == typeof(RuntimeHelpers) && method.Name == nameof(RuntimeHelpers.InitializeArray);
}
