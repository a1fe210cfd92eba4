import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.UUID;
import java.util.stream.Stream;

/** What a server takes for the work that people leave it doing. */
final class ServerWork {
    private static final String LONG_TITLE = "A title that is far too long for one row";
    private static final String TOKEN = UUID.randomUUID().toString();
    private static final int WARM_UP = 500;
    private static final int REQUESTS = 500;

    private interface Request {
        void send(int number) throws Exception;
    }

    private final Compare table;
    private final Path checkout;

    ServerWork(Compare table, Path checkout) {
        this.table = table;
        this.checkout = checkout;
    }

    void measure() throws Exception {
        int uploadPort = Server.freePort();
        try (Server uploaded = withHttp(uploadPort)) {
            for (int[] size : new int[][] {{640, 480}, {4000, 3000}, {1920, 1080}, {4000, 3000}}) {
                put(uploadPort, "/image", Files.readAllBytes(SamplePictures.jpeg(uploaded.scratch.directory, size[0], size[1])));
            }
            steadyWork(uploaded);
        }
        requests();
    }

    /** The servers run side by side, so that a busy spell of the machine falls on all alike. */
    private void steadyWork(Server uploaded) throws Exception {
        int pagePort = Server.freePort();
        int lcdprocPort = Server.freePort();
        Timer timer = new Timer(true);
        try (Server scrolling = withHttp(Server.freePort());
                Server watched = withHttp(pagePort);
                Server pages = new Server(checkout, "pages = \"system\"\n");
                Server lcdproc = new Server(checkout, "", "--module", "agm2004a-802", "--lcdproc", "" + lcdprocPort);
                Socket page = new Socket("127.0.0.1", pagePort);
                Socket client = new Socket("127.0.0.1", lcdprocPort)) {
            for (Server each : List.of(scrolling, watched)) {
                Compare.output(each.lcmctl("text", "--row", "1", "--scroll", LONG_TITLE).start());
            }
            write(page, "GET /view HTTP/1.1\r\nHost: 127.0.0.1:" + pagePort + "\r\n\r\n");
            write(client, "hello\nscreen_add s\nscreen_set s -heartbeat off\nwidget_add s a string\nwidget_add s b string\n"
                    + "widget_add s c hbar\nwidget_add s d hbar\n");
            timer.scheduleAtFixedRate(new WidgetUpdates(client, page), 0, 125);
            Thread.sleep(55_000);
            row("A minute after four picture uploads, MB resident", uploaded.megabytes(), 70);
            Thread.sleep(65_000);
            double[] shares = Compare.coreShares(scrolling.process, watched.process, pages.process, lcdproc.process);
            row("One scrolling row, % of a core", shares[0], 1.5);
            row("What an open web page adds to that", shares[1] - shares[0], 1);
            row("The system pages, % of a core", shares[2], 0.5);
            row("The same, MB resident", pages.megabytes(), 65);
            row("Four LCDproc widgets at 8 Hz, % of a core", shares[3], 0.3);
            timer.cancel();
        }
    }

    private void requests() throws Exception {
        int port = Server.freePort();
        int tokenPort = Server.freePort();
        Path token = Files.writeString(Files.createTempFile("lcmctl-token", ""), TOKEN);
        try (Server server = withHttp(port);
                Server guarded = new Server(checkout, "", "--http", "127.0.0.1:" + tokenPort, "--http-token-file", "" + token);
                Stream<Path> files = Files.list(server.scratch.directory);
                SocketChannel socket = SocketChannel.open(UnixDomainSocketAddress.of(
                        files.filter(file -> file.toString().endsWith(".sock")).findAny().orElseThrow()))) {
            BufferedReader replies = new BufferedReader(Channels.newReader(socket, UTF_8));
            each("One row by the socket, ms of the server's CPU", server, number -> {
                socket.write(UTF_8.encode("{\"run\":[\"text\",\"--row\",\"2\",\"Message " + number + "\"]}\n"));
                expect(replies.readLine(), "\"status\":0");
            });
            each("The same by HTTP, with a token", guarded, number -> put(tokenPort, "/text?row=2", message(number)));
            each("The same by HTTP, without", server, number -> put(port, "/text?row=2", message(number)));
        } finally {
            Files.delete(token);
        }
    }

    private static byte[] message(int number) {
        return ("Message " + number).getBytes(UTF_8);
    }

    private void each(String work, Server server, Request request) throws Exception {
        long before = 0;
        for (int number = -WARM_UP; number < REQUESTS; number++) {
            before = number == 0 ? Compare.cpuNanos(server.process) : before;
            request.send(number);
        }
        row(work, (Compare.cpuNanos(server.process) - before) / 1e6 / REQUESTS, 1);
    }

    private Server withHttp(int port) throws IOException {
        return new Server(checkout, "", "--http", "127.0.0.1:" + port);
    }

    /** On a new connection, as curl makes it. */
    private static void put(int port, String path, byte[] body) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.setTcpNoDelay(true);
            write(socket, "PUT %s HTTP/1.1\r\nHost: 127.0.0.1:%d\r\nAuthorization: Bearer %s\r\nContent-Length: %d\r\n\r\n"
                    .formatted(path, port, TOKEN, body.length));
            socket.getOutputStream().write(body);
            expect(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine(), " 200 ");
        }
    }

    private static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    private static void expect(String reply, String part) throws IOException {
        if (reply == null || !reply.contains(part)) {
            throw new IOException("the server replied " + reply);
        }
    }

    private void row(String work, double figure, double target) {
        table.figure(work, Compare.NONE, figure, target);
    }

    /** Sets four widgets, and takes what the server has sent to that client and to the page. */
    private static final class WidgetUpdates extends TimerTask {
        private final Socket client;
        private final Socket page;
        private int number;

        WidgetUpdates(Socket client, Socket page) {
            this.client = client;
            this.page = page;
        }

        @Override
        public void run() {
            try {
                number++;
                write(client, ("widget_set s a 1 1 {Load %1$d}\nwidget_set s b 1 2 {Up %1$d}\n"
                        + "widget_set s c 1 3 %2$d\nwidget_set s d 1 4 %3$d\n").formatted(number, number % 100, number * 7 % 100));
                for (Socket each : List.of(client, page)) {
                    each.getInputStream().skipNBytes(each.getInputStream().available());
                }
            } catch (IOException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
