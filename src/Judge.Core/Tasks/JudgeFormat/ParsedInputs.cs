using System.Collections.Concurrent;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Runner.Protocol;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>
/// The arguments that a task's grader has made of its inputs, as they are handed to a function. A file is named by its
/// input's hash and ends with its own checksum, so one that is stale or damaged reads as missing.
/// </summary>
/// <param name="cache">Where they are kept.</param>
/// <param name="codeHash">The hash of the grader's source.</param>
internal sealed class ParsedInputs(Cache cache, string codeHash)
{
    private readonly ConcurrentDictionary<FunctionForm, string> folders = new(ReferenceEqualityComparer.Instance);
    private long writtenBytes;

    public byte[]? TryRead(FunctionForm form, FileStamp input)
    {
        try
        {
            var info = new FileInfo(PathOf(form, input));
            if (info is not { Exists: true, Length: >= sizeof(uint) and < int.MaxValue })
            {
                return null;
            }

            using var file = new FileStream(info.FullName, FileMode.Open, FileAccess.Read, FileShare.Read, 0);
            var (arguments, sum) = (GC.AllocateUninitializedArray<byte>((int)info.Length - sizeof(uint)), new byte[4]);
            file.ReadExactly(arguments);
            file.ReadExactly(sum);
            return BitConverter.ToUInt32(sum) == Seal(arguments, input) ? arguments : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void TryWrite(FunctionForm form, FileStamp input, byte[] arguments)
    {
        // What would not fit would be written and dropped in every run.
        if (Interlocked.Add(ref writtenBytes, arguments.Length) > cache.MaxBytes / 2)
        {
            return;
        }

        try
        {
            AtomicFile.Write(
                PathOf(form, input),
                file =>
                {
                    file.Write(arguments);
                    file.Write(BitConverter.GetBytes(Seal(arguments, input)));
                },
                durable: false);
            cache.Count(arguments.Length);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next run parses again.
        }
    }

    // With the input's own, so that neither a file of zeros nor another test's file passes.
    private static uint Seal(byte[] arguments, FileStamp input) => Checksum.Of(arguments) ^ input.Sum;

    // Forms that take the same values share a folder, whatever their language.
    private string PathOf(FunctionForm form, FileStamp input) => Path.Combine(
        folders.GetOrAdd(form, _ => cache.Hold(Shelf.Arguments, Sha256.Of(
        [
            codeHash, $"{typeof(ParsedInputs).Module.ModuleVersionId} {typeof(Sdk.IGrader).Module.ModuleVersionId}",
            $"{typeof(ArgumentCodec).Module.ModuleVersionId}",
            .. form.Signature.Parameters.Select(parameter => parameter.Name), .. form.ParameterValueTypes,
        ]))),
        input.Hash);
}
