// Verdict: AC
class Program
{
    static async Task Main()
    {
        await Task.Delay(1);
        Console.WriteLine(Right.Answer(await Console.In.ReadToEndAsync()));
    }
}
