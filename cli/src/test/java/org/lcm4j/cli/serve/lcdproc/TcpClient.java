package org.lcm4j.cli.serve.lcdproc;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A client on a loopback port. */
final class TcpClient implements AutoCloseable {
    final Socket socket;
    private final BufferedReader replies;

    TcpClient(int port) throws IOException {
        socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
        socket.setSoTimeout(60_000);
        replies = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
    }

    void write(String bytes) throws IOException {
        socket.getOutputStream().write(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    String read() throws IOException {
        return replies.readLine();
    }

    /** Sends lines and returns the replies to them, without {@code listen} and {@code ignore}, which come at any time. */
    List<String> say(String lines) throws IOException {
        write(lines + "\nend_of_lines\n");
        List<String> answer = new ArrayList<>();
        for (String reply = read(); !reply.contains("end_of_lines"); reply = read()) {
            if (!reply.startsWith("listen ") && !reply.startsWith("ignore ")) {
                answer.add(reply);
            }
        }
        return answer;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
