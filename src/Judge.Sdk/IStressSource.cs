namespace Judge.Sdk;

/// <summary>
/// Supplies <c>stress</c> and <c>mutate</c> with inputs, and with ways to make an input simpler. Optional. Called from
/// several threads at once.
/// </summary>
public interface IStressSource
{
    /// <summary>The least size of an input, by the task's own measure, such as its n.</summary>
    int MinSize { get; }

    /// <summary>The greatest size of an input.</summary>
    int MaxSize { get; }

    /// <summary>Returns a valid input of the size. The more shapes it draws from, the more bugs it finds.</summary>
    string Generate(int size, SeededRandom random);

    /// <summary>
    /// Lists inputs that are strictly simpler than this one, the boldest step first. The judge takes the first that is
    /// valid and still fails, and asks again, so the list should be lazy.
    /// </summary>
    IEnumerable<string> Shrink(InputReader input);
}
