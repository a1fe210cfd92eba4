import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A server on the simulator, with a directory of its own. */
final class Server implements AutoCloseable {
    final Scratch scratch = new Scratch();
    final Process process;
    private final Path checkout;

    Server(Path checkout, String settings, String... options) throws IOException {
        this.checkout = checkout;
        Files.writeString(scratch.directory.resolve("config.toml"), settings);
        ProcessBuilder serve = lcmctl("serve");
        serve.command().addAll(List.of(options));
        process = serve.start();
        if (process.inputReader().readLine() == null) {
            throw new IOException("the server of " + checkout + " did not start");
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    ProcessBuilder lcmctl(String... arguments) {
        return scratch.lcmctl(checkout, arguments);
    }

    double megabytes() throws IOException {
        String status = Files.readString(Path.of("/proc", "" + process.pid(), "status"));
        return Long.parseLong(status.replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1")) * 1024 / 1e6;
    }

    @Override
    public void close() throws Exception {
        process.destroy();
        process.waitFor();
        scratch.close();
    }
}
