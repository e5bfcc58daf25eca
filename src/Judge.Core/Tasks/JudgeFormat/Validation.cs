using System.Text;
using Judge.Core.Tasks.Programs;
using Judge.Sdk;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>What the task's validator made of one input, subtask by subtask.</summary>
/// <param name="ValidIn">The subtasks that it is valid in.</param>
/// <param name="Faults">Why it is not valid in the others.</param>
/// <param name="StrictForm">The input as solutions get it; empty if it is valid nowhere.</param>
internal sealed record Validation(
    IReadOnlyList<int> ValidIn, IReadOnlyDictionary<int, InvalidInputException> Faults, byte[] StrictForm)
{
    public static Task<Validation> OfAsync(
        TaskCode code, byte[] input, bool strict, IReadOnlyList<int> subtasks, CancellationToken cancellation) =>
        code.Programs.Validator is { } program
            ? OfProgramAsync(program, strict ? input : Tidy(input), subtasks, cancellation)
            : OfClassAsync(code.Validator!, input, strict, subtasks, cancellation);

    /// <summary>Without the spaces at the ends of lines, and with one line break at the end.</summary>
    private static byte[] Tidy(byte[] input) => Encoding.UTF8.GetBytes(
        string.Join('\n', Encoding.UTF8.GetString(input).TrimEnd().Split('\n').Select(line => line.TrimEnd())) + "\n");

    private static async Task<Validation> OfProgramAsync(
        InputValidator validator, byte[] input, IReadOnlyList<int> subtasks, CancellationToken cancellation)
    {
        var faults = new Dictionary<int, InvalidInputException>();
        foreach (var subtask in subtasks)
        {
            if (await validator.FindFaultAsync(input, validator.Spec.ArgumentsIn(subtask), cancellation) is { } fault)
            {
                faults[subtask] = fault;
            }
        }

        return new([.. subtasks.Except(faults.Keys)], faults, faults.Count < subtasks.Count ? input : []);
    }

    private static Task<Validation> OfClassAsync(
        TaskPart<IValidator> part, byte[] input, bool strict, IReadOnlyList<int> subtasks,
        CancellationToken cancellation) =>
        part.CallAsync(
            validator =>
            {
                var (faults, strictForm) = (new Dictionary<int, InvalidInputException>(), Array.Empty<byte>());
                foreach (var subtask in subtasks)
                {
                    try
                    {
                        var reader = new InputReader(input, strict);
                        validator.Validate(reader, subtask);
                        reader.EndInput();
                        strictForm = reader.StrictForm;
                    }
                    catch (InvalidInputException fault)
                    {
                        faults[subtask] = fault;
                    }
                }

                return new Validation([.. subtasks.Except(faults.Keys)], faults, strictForm);
            },
            cancellation);
}
