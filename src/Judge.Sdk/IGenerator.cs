namespace Judge.Sdk;

/// <summary>Makes the inputs that the test plan asks for. Called from several threads at once.</summary>
public interface IGenerator
{
    /// <summary>Returns one input, with <c>\n</c> after every line. Equal arguments must give equal text.</summary>
    /// <param name="family">The test's <c>family</c> in the plan.</param>
    /// <param name="parameters">The test's <c>with</c> in the plan.</param>
    /// <param name="random">The only source of randomness that the generator may use.</param>
    /// <exception cref="PlanException">The family is unknown, or the parameters make no sense for it.</exception>
    string Generate(string family, Parameters parameters, SeededRandom random);
}
