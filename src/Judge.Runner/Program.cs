using Judge.Runner.Sandbox;
using Judge.Runner.Serving;

switch (args)
{
    case [Launcher.Verb, .. var rest]:
        return Launcher.Run(rest);
    case [] when TestServer.TakeStreamPaths() is [var input, var output, var error, var result]:
        new TestServer(new StandardFiles(input, output, error, result)).Serve();
        return 0;
    default:
        Console.Error.WriteLine("This is a part of the judge, which starts it. Run `judge` instead.");
        return 2;
}
