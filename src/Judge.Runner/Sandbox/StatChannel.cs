namespace Judge.Runner.Sandbox;

/// <summary>
/// Takes a seccomp listener from a new sandbox to the <see cref="StatBroker"/> in the judge, over a
/// <see cref="LocalSocket"/>. The constants and layouts are those of sys/socket.h on 64-bit Linux.
/// </summary>
internal static unsafe class StatChannel
{
    private const int Rights = 1;
    private const int ControlLength = 20;

    /// <summary>The sandbox's end. It must connect before Landlock shuts it off from others' sockets.</summary>
    public static int Connect(string name) => Libc.Check(LocalSocket.TryConnect(name), "reaching the judge");

    /// <summary>Sends the listener, unless it is -1, and closes both: with it, a program could answer itself.</summary>
    public static void HandOver(int socket, int listener)
    {
        if (listener >= 0)
        {
            Libc.Check(Pass(socket, listener, isSending: true), "handing over the stat listener");
            _ = Libc.close(listener);
        }

        _ = Libc.close(socket);
    }

    /// <summary>Returns the descriptor that was sent, or -1.</summary>
    public static int Receive(int socket) => Pass(socket, 0, isSending: false);

    private static int Pass(int socket, int descriptor, bool isSending)
    {
        const int receiveCloseOnExec = 0x40000000;
        byte content = 0;
        var part = stackalloc nint[] { (nint)(&content), 1 };
        var control = stackalloc int[] { ControlLength, 0, LocalSocket.SocketLevel, Rights, descriptor, 0 };
        var message = stackalloc nint[] { 0, 0, (nint)part, 1, (nint)control, 6 * sizeof(int), 0 };
        return isSending ? (int)Libc.sendmsg(socket, message, 0)
            : Libc.recvmsg(socket, message, receiveCloseOnExec) == 1 && message[5] > 0 ? control[4]
            : -1;
    }
}
