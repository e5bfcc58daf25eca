using System.Reflection;
using Judge.Core.Files;
using Judge.Core.Tasks.Programs;
using Judge.Sdk;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>
/// A task's own classes, compiled and loaded into the judge. They are trusted, as the task's setter is.
/// </summary>
internal sealed class TaskCode
{
    private readonly Type[] types;
    private readonly string where;

    /// <param name="assembly">The classes, if there are any.</param>
    /// <param name="problem">Says which of their jobs are done by programs.</param>
    /// <param name="programs">Those that make and validate inputs.</param>
    /// <param name="hash">The hash of the sources.</param>
    public TaskCode(Assembly? assembly, Problem problem, InputPrograms programs, string hash)
    {
        (types, where) = (assembly?.GetTypes() ?? [], DisplayPath.Of(problem.Folder.Root));
        (Programs, Hash) = (programs, hash);
        var checks = problem.Checks;
        Generator = Find<IGenerator>("generator");
        Validator = FindOne<IValidator>("validator", problem.Validator is not null, isNeeded: true);
        Checker = FindOne<IChecker>(
            "checker", checks.Checker is not null || checks.Tokens is not null, isNeeded: checks.Interactor is null);
        Grader = Find<IGrader>("grader") ?? (problem.Forms.Count > 0 ? throw Missing<IGrader>() : null);
        StressSource = Find<IStressSource>("stress source");
        Explainer = Find<IExplainer>("explainer");
        if (Checker is not null && checks.Interactor?.Convention == Convention.Kattis)
        {
            throw new BadInputException(
                $"{where}: an interactor of Kattis's convention decides alone. Delete the class that is a checker.");
        }
    }

    /// <summary>The hash of the sources.</summary>
    public string Hash { get; }

    public InputPrograms Programs { get; }

    public TaskPart<IGenerator>? Generator { get; }

    public TaskPart<IValidator>? Validator { get; }

    public TaskPart<IChecker>? Checker { get; }

    public TaskPart<IGrader>? Grader { get; }

    public TaskPart<IStressSource>? StressSource { get; }

    public TaskPart<IExplainer>? Explainer { get; }

    public BadInputException Missing<T>() =>
        new($"{where}: no class in problem/code or checker implements Judge.Sdk.{typeof(T).Name}. Add one.");

    /// <summary>For a job that problem.yaml may give to something else.</summary>
    private TaskPart<T>? FindOne<T>(string role, bool isNamed, bool isNeeded) => Find<T>(role) switch
    {
        null when isNeeded && !isNamed =>
            throw new BadInputException($"{Missing<T>().Message[..^1]}, or name a `{role}` in problem.yaml."),
        not null when isNamed => throw new BadInputException(
            $"{where}: problem.yaml says what the {role} is, and a class implements {typeof(T).Name} too. Keep one."),
        var part => part,
    };

    private TaskPart<T>? Find<T>(string role)
    {
        var found = Array.FindAll(
            types, type => type is { IsClass: true, IsAbstract: false } && type.IsAssignableTo(typeof(T)));
        try
        {
            return found switch
            {
                [] => null,
                [var type] => new((T)Activator.CreateInstance(type, nonPublic: true)!, role),
                _ =>
                    throw new BadInputException(
                        $"{where}: both `{found[0].Name}` and `{found[1].Name}` implement {typeof(T).Name}. Keep one."),
            };
        }
        catch (MissingMethodException)
        {
            throw new BadInputException($"{where}: `{found[0].Name}` needs a constructor without parameters.");
        }
        catch (TargetInvocationException error)
        {
            throw new JudgeFailureException(
                $"the task's {role} could not be made: {error.GetBaseException().Message}", error);
        }
    }
}
