using System.Text;

namespace Judge.Runner.Sandbox;

/// <summary>
/// Takes a seccomp listener from the launcher to the <see cref="StatBroker"/> in the judge, over a local socket that
/// has a name but no file. The constants and layouts are those of sys/socket.h on 64-bit Linux.
/// </summary>
internal static unsafe class StatChannel
{
    private const int LocalDomain = 1;
    private const int SocketLevel = 1;
    private const int Rights = 1;
    private const int ControlLength = 20;

    /// <summary>The judge's end. Returns the listening socket.</summary>
    public static int Listen(string name)
    {
        var socket = Open(name, isServer: true);
        Libc.Check(Libc.listen(socket, 8), "listen");
        return socket;
    }

    /// <summary>
    /// The launcher's end. It must connect before Landlock shuts it off from other processes' sockets.
    /// </summary>
    public static int Connect(string name) => Open(name, isServer: false);

    /// <summary>Has the judge answer this thread's stat calls from now on, if the kernel allows that.</summary>
    public static void HandOver(int socket)
    {
        var filter = new Seccomp(allowsOthers: true);

        // Only one process can listen to a thread, and a container's manager may have come first.
        if (filter.TryNotify(StatBroker.Calls) is >= 0 and var listener)
        {
            Libc.Check(Pass(socket, listener, isSending: true), "handing over the stat listener");
        }
    }

    /// <summary>Returns the descriptor that was sent, or -1.</summary>
    public static int Receive(int socket) => Pass(socket, 0, isSending: false);

    /// <summary>The process at the other end. Anyone on the machine can connect.</summary>
    public static int PeerOf(int socket)
    {
        const int peerCredentials = 17;
        var credentials = stackalloc int[3];
        var length = 3 * sizeof(int);
        return Libc.getsockopt(socket, SocketLevel, peerCredentials, credentials, &length) == 0 ? credentials[0] : -1;
    }

    private static int Open(string name, bool isServer)
    {
        const int stream = 1;
        var socket = Libc.Check(Libc.socket(LocalDomain, stream | Libc.CloseOnExec, 0), "socket");
        byte[] address = [LocalDomain, 0, 0, .. Encoding.ASCII.GetBytes(name)];
        fixed (byte* start = address)
        {
            Libc.Check(
                isServer ? Libc.bind(socket, start, address.Length) : Libc.connect(socket, start, address.Length),
                "reaching the judge");
        }

        return socket;
    }

    private static int Pass(int socket, int descriptor, bool isSending)
    {
        const int receiveCloseOnExec = 0x40000000;
        byte content = 0;
        var part = stackalloc nint[] { (nint)(&content), 1 };
        var control = stackalloc int[] { ControlLength, 0, SocketLevel, Rights, descriptor, 0 };
        var message = stackalloc nint[] { 0, 0, (nint)part, 1, (nint)control, 6 * sizeof(int), 0 };
        return isSending ? (int)Libc.sendmsg(socket, message, 0)
            : Libc.recvmsg(socket, message, receiveCloseOnExec) == 1 && message[5] > 0 ? control[4]
            : -1;
    }
}
