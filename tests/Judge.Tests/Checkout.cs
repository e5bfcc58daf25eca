namespace Judge.Tests;

/// <summary>The checkout that the tests were built in.</summary>
internal static class Checkout
{
    public static string Root { get; } = Above(AppContext.BaseDirectory);

    public static string PathOf(string name) => Path.Combine(Root, name);

    private static string Above(string folder) =>
        File.Exists(Path.Combine(folder, "Judge.sln")) ? folder : Above(Path.GetDirectoryName(folder)!);
}
