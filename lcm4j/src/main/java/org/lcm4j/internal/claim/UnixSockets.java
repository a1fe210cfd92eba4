package org.lcm4j.internal.claim;

import java.io.IOException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Makes and probes socket files. */
public final class UnixSockets {
    private static final int BACKLOG = 512;

    private UnixSockets() {}

    /** Listens at a path, for its owner and group only. A socket that a killed server left there is replaced. */
    public static ServerSocketChannel listen(Path path) throws IOException {
        Inode found = Inode.of(path);
        if (found != null && !found.isSocket()) {
            throw new IOException("something that is not a socket is there");
        }
        if (found != null && mayBeLive(path)) {
            throw new IOException("another server listens there");
        }
        Files.deleteIfExists(path);
        ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            listener.bind(UnixDomainSocketAddress.of(path), BACKLOG);
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-rw----"));
            // Until now the umask decided who could connect.
            listener.configureBlocking(false);
            for (SocketChannel early = listener.accept(); early != null; early = listener.accept()) {
                early.close();
            }
            listener.configureBlocking(true);
            return listener;
        } catch (IOException e) {
            listener.close();
            throw e;
        }
    }

    /** Connects without waiting, so that a server whose queue is full holds nobody up. */
    public static SocketChannel connect(Path path) throws IOException {
        SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            channel.configureBlocking(false);
            channel.connect(UnixDomainSocketAddress.of(path));
            return channel;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    /** Returns false only if it is certain that nothing listens there. */
    public static boolean mayBeLive(Path path) {
        try {
            connect(path).close();
            return true;
        } catch (IOException e) {
            return !(e instanceof ConnectException);
        }
    }
}
