using System.Globalization;
using System.Text;
using Judge.Core.Files;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>The seeds of subtasks whose tests the cache may drop, so that the same tests are made again.</summary>
/// <param name="folder">Where they are kept.</param>
/// <param name="recipe">See <see cref="TestLibrary.Recipe"/>. A seed that was chosen for another is void.</param>
internal sealed class KeptSeeds(string folder, string recipe)
{
    public long? Of(int subtask) =>
        SealedFile.TryRead(PathOf(subtask)) is { } bytes
        && Encoding.ASCII.GetString(bytes).Split(' ') is [var madeFrom, var seed] && madeFrom == recipe
            ? long.Parse(seed, CultureInfo.InvariantCulture)
            : null;

    public void Keep(int subtask, long seed) =>
        SealedFile.Write(PathOf(subtask), Encoding.ASCII.GetBytes($"{recipe} {seed}"));

    private string PathOf(int subtask) => Path.Combine(folder, $"subtask{subtask}");
}
