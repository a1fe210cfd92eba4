package org.lcm4j.verification.http;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes a loopback port on to a server, until it is told to hang or to answer 502. */
final class FlakyProxy implements AutoCloseable {
    enum Mood {
        SOUND,
        HUNG,
        BAD_GATEWAY
    }

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile Mood mood = Mood.SOUND;

    FlakyProxy(int serverPort) throws IOException {
        inBackground(() -> {
            while (true) {
                Socket client = listener.accept();
                sockets.add(client);
                inBackground(() -> pass(client, serverPort));
            }
        });
    }

    String url() {
        return "http://127.0.0.1:" + listener.getLocalPort() + "/";
    }

    /** A hang leaves the connections open. Any other change drops them. */
    void become(Mood next) throws IOException {
        mood = next;
        for (Socket socket : next == Mood.HUNG ? List.<Socket>of() : sockets) {
            socket.close();
        }
    }

    private void pass(Socket client, int serverPort) throws IOException {
        if (mood == Mood.BAD_GATEWAY) {
            client.getInputStream().read(new byte[8192]);
            client.getOutputStream()
                    .write(
                            "HTTP/1.1 502 Bad Gateway\r\nContent-Type: text/html\r\nContent-Length: 8\r\nConnection: close\r\n\r\n<h1>502\n"
                                    .getBytes(StandardCharsets.US_ASCII));
            client.shutdownOutput();
            return;
        }
        Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
        sockets.add(server);
        inBackground(() -> copy(server, client));
        copy(client, server);
    }

    private void copy(Socket from, Socket to) throws IOException {
        byte[] bytes = new byte[8192];
        try (to) {
            for (int count = from.getInputStream().read(bytes);
                    count >= 0;
                    count = from.getInputStream().read(bytes)) {
                to.getOutputStream().write(bytes, 0, mood == Mood.HUNG ? 0 : count);
            }
        }
    }

    private static void inBackground(Closeable work) {
        Thread thread = new Thread(() -> {
            try {
                work.close();
            } catch (IOException dropped) {
                Thread.currentThread().interrupt();
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        become(Mood.SOUND);
    }
}
