namespace Judge.Sdk;

/// <summary>Knows the input format and each subtask's bounds. Called from several threads at once.</summary>
public interface IValidator
{
    /// <summary>Reads the whole input. The judge then checks that nothing is left over.</summary>
    /// <exception cref="InvalidInputException">The input is not valid for the subtask.</exception>
    void Validate(InputReader input, int subtask);
}
