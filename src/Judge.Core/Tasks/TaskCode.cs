using System.Reflection;
using Judge.Sdk;

namespace Judge.Core.Tasks;

/// <summary>
/// A task's own classes, compiled and loaded into the judge. They are trusted, as the task's setter is.
/// </summary>
internal sealed class TaskCode
{
    private readonly Type[] types;
    private readonly string where;

    /// <param name="assembly">The classes.</param>
    /// <param name="where">What messages call the task.</param>
    /// <param name="hash">The hash of the sources.</param>
    /// <param name="needsGrader">Whether the task takes functions.</param>
    public TaskCode(Assembly assembly, string where, string hash, bool needsGrader)
    {
        (types, this.where, Hash) = (assembly.GetTypes(), where, hash);
        Generator = Find<IGenerator>("generator");
        Validator = Find<IValidator>("validator") ?? throw Missing<IValidator>();
        Checker = Find<IChecker>("checker") ?? throw Missing<IChecker>();
        Grader = Find<IGrader>("grader") ?? (needsGrader ? throw Missing<IGrader>() : null);
        StressSource = Find<IStressSource>("stress source");
        Explainer = Find<IExplainer>("explainer");
    }

    /// <summary>The hash of the sources.</summary>
    public string Hash { get; }

    public TaskPart<IGenerator>? Generator { get; }

    public TaskPart<IValidator> Validator { get; }

    public TaskPart<IChecker> Checker { get; }

    public TaskPart<IGrader>? Grader { get; }

    public TaskPart<IStressSource>? StressSource { get; }

    public TaskPart<IExplainer>? Explainer { get; }

    public BadInputException Missing<T>() =>
        new($"{where}: no class in problem/code or checker implements Judge.Sdk.{typeof(T).Name}. Add one.");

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
