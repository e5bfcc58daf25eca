using System.Runtime.InteropServices;

namespace Judge.Runner.Sandbox;

/// <summary>A list of texts as C has it, with a null at its end.</summary>
internal readonly unsafe struct NativeTexts : IDisposable
{
    public NativeTexts(string[] texts)
    {
        List = (nint*)NativeMemory.AllocZeroed((nuint)texts.Length + 1, (nuint)sizeof(nint));
        for (var i = 0; i < texts.Length; i++)
        {
            List[i] = Marshal.StringToCoTaskMemUTF8(texts[i]);
        }
    }

    public nint* List { get; }

    public void Dispose()
    {
        for (var text = List; *text != 0; text++)
        {
            Marshal.FreeCoTaskMem(*text);
        }

        NativeMemory.Free(List);
    }
}
