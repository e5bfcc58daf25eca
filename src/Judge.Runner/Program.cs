using Judge.Runner.Sandbox;
using Judge.Runner.Serving;

switch (args)
{
    case var _ when TestServer.TakeStreamPaths() is [var input, var output, var error, var result]:
        new TestServer(new StandardFiles(input, output, error, result)).Serve();
        return 0;
    case [Launcher.Verb, .. var rest]:
        return Launcher.Run(rest);
    default:
        Console.Error.WriteLine("This is a part of the judge, which starts it. Run `judge` instead.");
        return 2;
}
