namespace Judge.Sdk;

/// <summary>Shows how the right answer to an input is reached. Optional. Called from several threads at once.</summary>
public interface IExplainer
{
    /// <summary>
    /// Explains a valid input of any size. Reports show this for small inputs; <c>verify</c> asks for it on every
    /// test, and has the checker compare <see cref="Explanation.Answer"/> with the test's answer.
    /// </summary>
    Explanation Explain(InputReader input);
}
