package org.lcm4j.verification.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;

/** {@code lcmctl --sim serve --http} in a process of its own, and a client that sends exactly what it is given. */
final class HttpServerProcess implements AutoCloseable {
    private final Process process;
    final int port;

    record Response(int status, String headers, byte[] body) {
        String text() {
            return new String(body, UTF_8);
        }
    }

    HttpServerProcess(Path folder, String options, String... javaOptions) throws IOException {
        process = lcmctl(folder, options + " serve", javaOptions);
        String greeting = process.inputReader().readLine();
        assertThat(greeting).matches("Serving .* http://.*:\\d+/");
        port = Integer.parseInt(greeting.replaceFirst(".*:(\\d+)/", "$1"));
    }

    /** Starts a command whose errors come on its standard output. */
    static Process lcmctl(Path folder, String arguments, String... javaOptions) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "org.lcm4j.cli.Main",
                "--sim"));
        command.addAll(1, List.of(javaOptions));
        command.addAll(List.of(arguments.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LCMCTL_CONFIG", "" + Files.writeString(folder.resolve("empty.toml"), ""));
        builder.environment().put("LCMCTL_RUNTIME_DIR", folder.toString());
        return builder.start();
    }

    static Path tokenFile(Path folder, String content) throws IOException {
        Path file = Files.writeString(folder.resolve("token"), content);
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    }

    String url() {
        return "http://127.0.0.1:" + port + "/";
    }

    /** Opens a connection, and sends these characters and no more. */
    Socket begin(String start) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.getOutputStream().write(start.getBytes(UTF_8));
        return socket;
    }

    Response send(String methodAndPath, String body, String... headers) throws IOException {
        return send(methodAndPath, body.getBytes(UTF_8), headers);
    }

    Response send(String methodAndPath, byte[] body, String... headers) throws IOException {
        StringBuilder head = new StringBuilder(methodAndPath + " HTTP/1.1\r\nConnection: close\r\n");
        for (String header : headers) {
            head.append(header).append("\r\n");
        }
        for (String usual : List.of("Host: 127.0.0.1:" + port, "Content-Length: " + body.length)) {
            head.append(head.indexOf(usual.split(" ")[0]) < 0 ? usual + "\r\n" : "");
        }
        try (Socket socket = begin(head + "\r\n")) {
            socket.getOutputStream().write(body);
            StringBuilder reply = new StringBuilder();
            while (reply.indexOf("\r\n\r\n") < 0) {
                int next = socket.getInputStream().read();
                assertThat(next).as("the reply after: %s", reply).isNotNegative();
                reply.append((char) next);
            }
            int length = Integer.parseInt(reply.toString().replaceFirst("(?is).*content-length: (\\d+).*", "$1"));
            return new Response(
                    Integer.parseInt(reply.substring(9, 12)),
                    reply.toString(),
                    socket.getInputStream().readNBytes(length));
        }
    }

    String get(String path) throws IOException {
        Response response = send("GET " + path, "");
        assertThat(response.status()).as(response.text()).isEqualTo(200);
        return response.text();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
