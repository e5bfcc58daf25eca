using Judge.Sdk;

namespace Judge.Core.Tasks;

/// <summary>What the task's validator made of one input, subtask by subtask.</summary>
/// <param name="ValidIn">The subtasks that it is valid in.</param>
/// <param name="Faults">Why it is not valid in the others.</param>
/// <param name="StrictForm">The input as solutions get it; empty if it is valid nowhere.</param>
internal sealed record Validation(
    IReadOnlyList<int> ValidIn, IReadOnlyDictionary<int, InvalidInputException> Faults, byte[] StrictForm)
{
    public static Task<Validation> OfAsync(
        TaskCode code, byte[] input, bool strict, IReadOnlyList<int> subtasks, CancellationToken cancellation) =>
        code.Validator.CallAsync(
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
