namespace Judge.Sdk;

/// <summary>
/// Turns an input into the arguments of the contestant's function. A task that is solved only by whole programs
/// has none. Called from several threads at once.
/// </summary>
public interface IGrader
{
    /// <summary>
    /// Reads a valid input, and returns a value for each parameter name in the signatures of problem.yaml: an
    /// <see cref="int"/>, <see cref="long"/>, <see cref="double"/>, <see cref="bool"/> or <see cref="string"/>, or an
    /// array of those, or an array of such arrays.
    /// </summary>
    IReadOnlyDictionary<string, object> ReadArguments(InputReader input);
}
