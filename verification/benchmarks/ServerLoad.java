import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Measures what {@code lcmctl --sim serve} takes when idle, and whether it grows. From the checkout's root:
 *
 * <pre>java verification/benchmarks/ServerLoad.java [MODULE [UPDATES [IDLE_SECONDS]]]</pre>
 *
 * It exits with 1 if a target is missed. The server has a directory and a port of its own.
 */
public final class ServerLoad {
    private static final double MOST_IDLE_PERCENT = 0.5;
    private static final double MOST_MEGABYTES = 80;
    private static final double MOST_GROWTH_MEGABYTES = 1;
    private static final int SAMPLES = 10;
    private static final int BATCH = 100;

    private interface Update {
        void send(int number) throws IOException;
    }

    private final Path directory = Files.createTempDirectory("lcmctl-load");
    private final Process server;
    private boolean missed;

    private ServerLoad(String module) throws IOException {
        Files.createFile(directory.resolve("config.toml"));
        server = lcmctl("--module", module, "serve", "--lcdproc", "0").start();
    }

    public static void main(String[] arguments) throws Exception {
        ServerLoad load = new ServerLoad(arguments.length > 0 ? arguments[0] : "amg12864r2");
        try {
            load.run(
                    arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1_000_000,
                    arguments.length > 2 ? Integer.parseInt(arguments[2]) : 60);
        } finally {
            load.stop();
        }
        System.exit(load.missed ? 1 : 0);
    }

    private ProcessBuilder lcmctl(String... arguments) {
        List<String> command = new ArrayList<>(List.of("./lcmctl", "--sim"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("LCMCTL_RUNTIME_DIR", directory.toString());
        builder.environment().put("LCMCTL_CONFIG", directory.resolve("config.toml").toString());
        return builder;
    }

    private void run(int updates, int idleSeconds) throws Exception {
        String banner = server.inputReader().readLine();
        Matcher port = Pattern.compile("127\\.0\\.0\\.1:(\\d+)").matcher(String.valueOf(banner));
        if (!port.find()) {
            throw new IOException("the server did not start");
        }
        boolean graphic;
        try (Socket socket = new Socket("127.0.0.1", Integer.parseInt(port.group(1)))) {
            OutputStream out = new BufferedOutputStream(socket.getOutputStream());
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII));
            write(out, "hello\nscreen_add s\nwidget_add s w string\nwidget_set s w 1 1 static\n");
            out.flush();
            graphic = in.readLine().contains("cellwid 6");
            expectSuccesses(in, 3);
            idle("idle, with a client's static screen", idleSeconds);
            grow("widget_set", updates, number -> {
                write(out, "widget_set s w 1 1 {update " + number + "}\n");
                if (number % BATCH == 0) {
                    out.flush();
                    expectSuccesses(in, BATCH);
                }
            });
        }
        Process play = lcmctl("play", "-").redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        try (OutputStream out = play.getOutputStream()) {
            grow("frames through the socket", updates, number -> out.write(graphic ? dots(number) : text(number)));
        }
        if (play.waitFor() != 0) {
            throw new IOException("lcmctl play failed");
        }
        idle("idle again", idleSeconds);
    }

    private static byte[] dots(int number) {
        return ("P4\n128 64\n" + (char) (1 << number % 7) + "\0".repeat(1023)).getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] text(int number) {
        return (number % 10 + "\f").getBytes(StandardCharsets.US_ASCII);
    }

    private void idle(String name, int seconds) throws Exception {
        Thread.sleep(2000);
        long before = cpuNanos();
        long start = System.nanoTime();
        Thread.sleep(1000L * seconds);
        double percent = 100.0 * (cpuNanos() - before) / (System.nanoTime() - start);
        double resident = megabytes();
        missed |= percent >= MOST_IDLE_PERCENT || resident >= MOST_MEGABYTES;
        System.out.printf("%s: %.2f %% of a core, %.1f MB resident%n", name, percent, resident);
    }

    // The first samples include compiling, so growth is judged over the second half.
    private void grow(String name, int updates, Update update) throws IOException {
        List<Double> samples = new ArrayList<>();
        for (int number = 1; number <= updates; number++) {
            update.send(number);
            if (number % Math.max(1, updates / SAMPLES) == 0) {
                samples.add(megabytes());
            }
        }
        double growth = samples.get(samples.size() - 1) - samples.get((samples.size() - 1) / 2);
        missed |= growth >= MOST_GROWTH_MEGABYTES;
        System.out.printf("%,d %s, MB resident after each tenth: %s%n", updates, name, samples);
    }

    private long cpuNanos() {
        return server.info().totalCpuDuration().orElseThrow().toNanos();
    }

    private double megabytes() throws IOException {
        String status = Files.readString(Path.of("/proc", "" + server.pid(), "status"));
        long kibibytes = Long.parseLong(status.replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1"));
        return Math.round(kibibytes * 1024 / 1e5) / 10.0;
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.US_ASCII));
    }

    private static void expectSuccesses(BufferedReader in, int count) throws IOException {
        for (int left = count; left > 0; ) {
            String reply = in.readLine();
            if ("success".equals(reply)) {
                left--;
            } else if (!"listen s".equals(reply)) {
                throw new IOException("the server replied " + reply);
            }
        }
    }

    private void stop() throws Exception {
        server.destroy();
        server.waitFor();
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
