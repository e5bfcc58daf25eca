using System.Reflection;
using System.Runtime.Loader;
using Judge.Compiler.Protocol;
using Judge.Core.Compiling;
using Judge.Core.Files;
using Judge.Sdk;

namespace Judge.Core.Tasks;

/// <summary>
/// A task's own classes, compiled and loaded into the judge. They are trusted, as the task's setter is.
/// </summary>
internal sealed class TaskCode
{
    private readonly Type[] types;
    private readonly string where;

    private TaskCode(Assembly assembly, Problem problem, string hash)
    {
        (types, where, Hash) = (assembly.GetTypes(), DisplayPath.Of(problem.Folder.Root), hash);
        Generator = Find<IGenerator>("generator");
        Validator = Find<IValidator>("validator") ?? throw Missing<IValidator>();
        Checker = Find<IChecker>("checker") ?? throw Missing<IChecker>();
        Grader = Find<IGrader>("grader") ?? (problem.Forms.Count > 0 ? throw Missing<IGrader>() : null);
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

    public static async Task<TaskCode> LoadAsync(
        Problem problem, CSharpCompiler compiler, CancellationToken cancellation)
    {
        var sources = problem.Folder.Read(problem.Folder.CodeFiles);
        var reply = await compiler.CompileAsync(new(CompileJob.TaskCode, sources, []), keep: true, cancellation);
        if (reply.Image is not { } image)
        {
            throw new BadInputException("the task's code does not compile.\n" + string.Join('\n', reply.Errors.Select(
                error =>
                    CompileFailure.Describe(DisplayPath.Of(Path.Combine(problem.Folder.Root, error.File)), error))));
        }

        var assembly = new AssemblyLoadContext("task")
            .LoadFromStream(new MemoryStream(image.Assembly), new MemoryStream(image.Symbols));
        return new(assembly, problem, HashOf(sources));
    }

    public static string HashOf(IEnumerable<NamedText> sources) =>
        Sha256.Of(sources.SelectMany(source => new[] { source.Name, source.Text }));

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
