namespace Judge.Core.Processes;

/// <summary>What any dynamically linked program needs from a Linux system.</summary>
internal static class SystemFiles
{
    public const string Null = "/dev/null";

    public static string[] Libraries { get; } =
        ["/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache", "/dev/urandom"];

    public static string[] Loaders { get; } =
        [
            "/lib64/ld-linux-x86-64.so.2",
            "/lib/ld-linux-aarch64.so.1",
            "/lib/ld-musl-x86_64.so.1",
            "/lib/ld-musl-aarch64.so.1",
        ];
}
