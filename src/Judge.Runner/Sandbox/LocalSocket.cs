using System.Runtime.InteropServices;
using System.Text;

namespace Judge.Runner.Sandbox;

/// <summary>
/// A socket that has a name but no file, and so is gone with its last holder. Anyone on the machine can take a name or
/// connect to one, so both sides must ask who the other is. The constants are those of sys/socket.h.
/// </summary>
internal static unsafe class LocalSocket
{
    public const int SocketLevel = 1;

    private const int LocalDomain = 1;

    /// <summary>Returns -1 if it fails, as when the name is taken.</summary>
    public static int TryListen(string name) => TryOpen(name, isServer: true);

    /// <summary>Returns -1 if nobody listens, or too many wait. It never waits itself.</summary>
    public static int TryConnect(string name) => TryOpen(name, isServer: false);

    /// <summary>Who connected, or who began to listen.</summary>
    public static (int Process, int User) PeerOf(int socket)
    {
        const int peerCredentials = 17;
        var credentials = stackalloc int[3];
        var length = 3 * sizeof(int);
        return Libc.getsockopt(socket, SocketLevel, peerCredentials, credentials, &length) == 0
            ? (credentials[0], credentials[1])
            : (-1, -1);
    }

    private static int TryOpen(string name, bool isServer)
    {
        const int stream = 1, withoutWaiting = 0x800, setStatusFlags = 4, backlog = 64;
        var socket = Libc.socket(LocalDomain, stream | Libc.CloseOnExec | withoutWaiting, 0);
        byte[] address = [LocalDomain, 0, 0, .. Encoding.ASCII.GetBytes(name)];
        fixed (byte* start = address)
        {
            if (socket < 0
                || ((isServer
                    ? Libc.bind(socket, start, address.Length) == 0 && Libc.listen(socket, backlog) == 0
                    : Libc.connect(socket, start, address.Length) == 0)
                && Libc.fcntl(socket, setStatusFlags, 0) == 0))
            {
                return socket;
            }
        }

        var error = Marshal.GetLastPInvokeError();
        _ = Libc.close(socket);
        Marshal.SetLastPInvokeError(error);
        return -1;
    }
}
