using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Classes.Handins;

/// <summary>An attempt that has been judged, with the files that it was judged with.</summary>
internal sealed record Trial(Attempt Attempt, IReadOnlyList<SourceFile> Files, SolutionResult Result);
