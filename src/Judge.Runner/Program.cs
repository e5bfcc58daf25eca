using System.Globalization;
using Judge.Runner.Sandbox;
using Judge.Runner.Serving;

// The launcher's settings are in its environment, like a runner's: as arguments, a program would take them for its own.
if (Take(Launcher.JudgeVariable) is { } judge)
{
    var server = Take(TestServer.StreamsVariable) is { } paths ? new TestServer(new(paths.Split('\n'))) : null;
    Launcher.Serve(
        int.Parse(judge, CultureInfo.InvariantCulture),
        isThorough => server?.RehearseForForks(isThorough),
        () => server!.Serve());
}
else if (Take(TestServer.StreamsVariable) is { } paths)
{
    new TestServer(new(paths.Split('\n'))).Serve();
}

Console.Error.WriteLine("This is a part of the judge, which starts it. Run `judge` instead.");
return 2;

static string? Take(string variable)
{
    var value = Environment.GetEnvironmentVariable(variable);
    Environment.SetEnvironmentVariable(variable, null);
    return value;
}
