namespace Judge.Sdk;

/// <summary>The test plan asks for something that the generator cannot make. The judge adds the plan's line.</summary>
/// <param name="message">What is wrong, and what would be right.</param>
public sealed class PlanException(string message) : Exception(message);
