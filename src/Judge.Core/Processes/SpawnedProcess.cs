using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using CliWrap;

namespace Judge.Core.Processes;

/// <summary>A process with no bounds, as all are off Linux, where there is no launcher.</summary>
internal sealed class SpawnedProcess : ChildProcess
{
    private readonly TaskCompletionSource<Stream> input = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource<Stream> output = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource released = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly List<byte> errors = [];
    private Process? process;
    private Task<CommandResult>? exit;

    public override Stream Output => output.Task.Result;

    public override string Errors => Encoding.UTF8.GetString([.. errors]).Trim();

    protected override Stream Input => input.Task.Result;

    public static async Task<ChildProcess> StartAsync(
        string program, IEnumerable<string> arguments, string[] environment, string folder)
    {
        var child = new SpawnedProcess();
        var command = Cli.Wrap(program)
            .WithArguments(arguments)
            .WithWorkingDirectory(folder)
            .WithValidation(CommandResultValidation.None)
            .WithStandardInputPipe(PipeSource.Create((stream, _) => child.Lend(child.input, stream)))
            .WithStandardOutputPipe(PipeTarget.Create((stream, _) => child.Lend(child.output, stream)))
            .WithStandardErrorPipe(PipeTarget.Create(child.KeepErrorsAsync));
        try
        {
            var task = command.ExecuteAsync(
                start => SetEnvironment(start, environment), process => child.process = process);
            (child.Id, child.exit) = (task.ProcessId, task.Task);
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException or IOException)
        {
            throw new JudgeFailureException(
                $"{program} could not be started. {error.GetBaseException().Message}", error);
        }

        await Task.WhenAll(child.input.Task, child.output.Task);
        return child;
    }

    public override async Task<int> WaitAsync()
    {
        released.TrySetResult();
        return (await exit!).ExitCode;
    }

    protected override void Kill()
    {
        try
        {
            process!.Kill();
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            // It has ended already.
        }
    }

    private static void SetEnvironment(ProcessStartInfo start, string[] environment)
    {
        start.Environment.Clear();
        foreach (var entry in environment)
        {
            var parts = entry.Split('=', 2);
            start.Environment[parts[0]] = parts[1];
        }
    }

    // CliWrap closes a stream when the function that it was given to returns.
    private Task Lend(TaskCompletionSource<Stream> slot, Stream stream)
    {
        slot.SetResult(stream);
        return released.Task;
    }

    private async Task KeepErrorsAsync(Stream stream, CancellationToken cancellation)
    {
        var chunk = new byte[4096];
        while (await stream.ReadAsync(chunk, cancellation) is > 0 and var count)
        {
            errors.AddRange(chunk.AsSpan(0, Math.Min(count, MaxErrorBytes - errors.Count)));
        }
    }
}
