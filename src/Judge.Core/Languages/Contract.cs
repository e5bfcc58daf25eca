using Judge.Core.Files;

namespace Judge.Core.Languages;

/// <summary>What a task lays down for its solutions' code.</summary>
/// <param name="Forms">The forms of the contestant's function. Without any, only whole programs are taken.</param>
/// <param name="Headers">Files that solutions may include, each by its plain name.</param>
internal sealed record Contract(IReadOnlyList<FunctionForm> Forms, IReadOnlyList<NamedText> Headers)
{
    public static Contract WholePrograms { get; } = new([], []);

    public IReadOnlyList<FunctionForm> FormsOf(string family) => [.. Forms.Where(form => form.Family == family)];
}
