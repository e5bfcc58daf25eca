using Judge.Sdk;

namespace RollerCoaster;

internal sealed class Validator : IValidator
{
    public void Validate(InputReader input, int subtask) =>
        InputFormat.ReadColumns(input, Bounds.MaxSectionsIn(subtask));
}
