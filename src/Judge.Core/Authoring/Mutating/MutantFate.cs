using Judge.Core.Authoring.Stressing;

namespace Judge.Core.Authoring.Mutating;

/// <summary>What the tests made of a mutant.</summary>
/// <param name="Mutant">The mutant.</param>
/// <param name="Survived">The subtasks whose tests it passed.</param>
/// <param name="Missed">An input that it fails in one of those: a test that the task lacks.</param>
internal sealed record MutantFate(Mutant Mutant, IReadOnlyList<int> Survived, Counterexample? Missed);
