using System.Text.Json;

namespace Judge.Core.Languages.Shared;

/// <summary>What a compiler that can tell found in a solution. It is read from JSON.</summary>
/// <param name="Errors">Why it does not compile.</param>
/// <param name="Functions">Its functions and methods.</param>
/// <param name="Mains">The places where it could start as a whole program.</param>
/// <param name="ReadsInput">Whether it reads the standard input anywhere.</param>
internal sealed record Survey(
    CompileError[] Errors, Survey.Function[] Functions, Survey.Main[] Mains, bool ReadsInput)
{
    /// <summary>The file in the work folder that the compiler writes.</summary>
    public const string File = "survey.json";

    private const int MaxErrors = 20;

    /// <summary>
    /// Runs a compiler that writes a survey. If it crashes or is stopped, that is the survey's error.
    /// </summary>
    public static async Task<Survey> TakeAsync(
        WorkFolder folder, Tool compiler, string[] arguments, CancellationToken cancellation)
    {
        if (await folder.RunAsync(compiler, arguments, cancellation) is { } trouble)
        {
            return new([CompileError.Of(CompileError.Shorten(trouble))], [], [], false);
        }

        var survey = JsonSerializer.Deserialize(System.IO.File.ReadAllBytes(folder[File]), SurveyJson.Default.Survey)!;
        var errors = survey.Errors.Take(MaxErrors)
            .Select(error => error with { Message = CompileError.Shorten(error.Message) });
        return survey with { Errors = [.. errors] };
    }

    /// <param name="File">Its file.</param>
    /// <param name="Line">Its line.</param>
    /// <param name="Owner">Its class, if any.</param>
    /// <param name="Name">Its name.</param>
    /// <param name="Heading">Its declaration, for a message.</param>
    /// <param name="Shapes">The ways in which it can be called, as the language spells them.</param>
    /// <param name="Obstacle">Why the judge cannot call it; empty if it can.</param>
    /// <param name="PassesOn">Whether it calls something of its own name.</param>
    internal sealed record Function(
        string File, int Line, string Owner, string Name, string Heading, string[] Shapes, string Obstacle,
        bool PassesOn);

    /// <param name="File">Its file.</param>
    /// <param name="Line">Its line.</param>
    /// <param name="Owner">Its class, if any.</param>
    /// <param name="Likelihood">Of several, the one with the highest is meant.</param>
    internal sealed record Main(string File, int Line, string Owner, int Likelihood);
}
