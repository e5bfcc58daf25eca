using Judge.Core.Text;

namespace Judge.Core.Languages.Shared;

/// <summary>Picks the way into a surveyed solution: the task's function if it has that, and else its program.</summary>
/// <param name="forms">The forms of the function.</param>
/// <param name="shapeOf">Spells a form as <see cref="Survey.Function.Shapes"/> does.</param>
/// <param name="mainWords">What the language calls the start of a program.</param>
internal sealed class EntryChoice(
    IReadOnlyList<FunctionForm> forms, Func<FunctionForm, string> shapeOf, string mainWords)
{
    private const int MaxNameLength = 1000;

    /// <summary>Returns errors, or a product without files whose entry is a file, a class and a function.</summary>
    public Product Choose(Survey survey)
    {
        if (survey.Errors.Length > 0)
        {
            return Product.Failure(survey.Errors);
        }

        // They are passed as arguments, which the system bounds.
        if (Array.Find(survey.Functions, function => function.Owner.Length > MaxNameLength) is { } odd)
        {
            return Refuse(odd.File, odd.Line, $"a class's name may have up to {MaxNameLength} characters.");
        }

        var matches = Array.FindAll(survey.Functions, function => IsNamedRight(function) && FormOf(function) >= 0);

        // Where one only passes the call on to another, the outer one is meant.
        var outer = Array.FindAll(matches, function => function.PassesOn);
        var isProgram = survey.Mains.Length > 0 && survey.ReadsInput;
        return (outer.Length == 1 ? outer : matches) switch
        {
            [{ Obstacle: "" } function] =>
                new([], FormOf(function), [function.File, function.Owner, function.Name], [])
                {
                    IsAlsoProgram = isProgram,
                },
            [_, ..] when isProgram => ChooseMain(survey.Mains),
            [var function] => Refuse(
                function.File, function.Line, $"`{function.Name}` cannot be called, because {function.Obstacle}."),
            [var first, var second, ..] => Refuse(
                second.File,
                second.Line,
                $"two functions fit `{forms[0].Signature.Text}`: "
                + $"{Quantity.Places(first.File, first.Line, second.File, second.Line)}. "
                + "Keep one, or rename the other."),
            _ => ChooseWithoutFunction(survey),
        };
    }

    private static Product Refuse(string file, int line, string message) =>
        Product.Failure(new CompileError(file, line, 0, "", message));

    private static Product ChooseMain(Survey.Main[] mains) =>
        mains.Where(main => main.Likelihood == mains.Max(other => other.Likelihood)).ToList() switch
        {
            [var first, var second, ..] => Refuse(
                second.File,
                second.Line,
                $"two programs start here: {Quantity.Places(first.File, first.Line, second.File, second.Line)}. "
                + "Keep one, or call the one that is meant Main."),
            var one => new([], Product.WholeProgram, [one[0].File, one[0].Owner, ""], []),
        };

    private bool IsNamedRight(Survey.Function function) =>
        forms.Any(form => Spelling.IsStyleOf(function.Name, form.Name));

    private int FormOf(Survey.Function function) =>
        forms.ToList().FindIndex(form => function.Shapes.Contains(shapeOf(form)));

    private Product ChooseWithoutFunction(Survey survey)
    {
        var likeliest = Array.Find(survey.Functions, IsNamedRight)
            ?? Array.Find(survey.Functions, function => forms.Any(form => Spelling.IsClose(function.Name, form.Name)));

        // A program that reads nothing, beside what looks like the function, is the contestant's own trial of it.
        if (survey.Mains.Length > 0 && (likeliest is null || survey.ReadsInput))
        {
            return ChooseMain(survey.Mains);
        }

        if ((likeliest ?? Array.Find(survey.Functions, function => FormOf(function) >= 0)) is { } meant)
        {
            var advice = FormOf(meant) >= 0 ? $"`{meant.Name}`: rename it." : $"`{meant.Heading}`: make it match.";
            return Refuse(meant.File, meant.Line, $"no `{forms[0].Signature.Text}`. Line {meant.Line} has {advice}");
        }

        return Refuse("", 0, forms is [var wanted, ..]
            ? $"no `{wanted.Signature.Text}`, and no {mainWords}."
            : $"no {mainWords}. In this language, the task takes whole programs only.");
    }
}
