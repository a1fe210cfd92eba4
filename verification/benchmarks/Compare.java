import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints the first table of docs/performance.md, and exits with 1 if a target is missed. {@code compare} starts it. */
public final class Compare {
    private static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASSES = System.getProperty("java.class.path");
    private static final List<String> SCREENS = List.of("dashboard", "menu", "digits");
    private static final double NONE = Double.NaN;
    private static final int IDLE_SECONDS = 20;
    private static final int COMMANDS = 20;

    private final Path release;
    private final Path current;
    private boolean missed;

    private Compare(Path release, Path current) {
        this.release = release;
        this.current = current;
    }

    public static void main(String[] arguments) throws Exception {
        List<String> all = List.of("drawing", "first-minute", "redraw", "server");
        List<String> parts = arguments.length > 2 ? List.of(arguments).subList(2, arguments.length) : all;
        if (!all.containsAll(parts)) {
            System.err.println("the parts are " + String.join(", ", all));
            System.exit(2);
        }
        Compare compare = new Compare(Path.of(arguments[0]), Path.of(arguments[1]));
        System.out.println("| Work | Release | Now | Ratio | Target |\n|---|--:|--:|--:|---|");
        for (String part : parts) {
            switch (part) {
                case "drawing" -> compare.drawing();
                case "first-minute" -> compare.firstMinute();
                case "redraw" -> compare.redraw();
                default -> compare.server();
            }
        }
        System.exit(compare.missed ? 1 : 0);
    }

    private void drawing() throws Exception {
        for (String screen : SCREENS) {
            double[] old = numbers(workload(release, "warm", screen));
            double[] now = numbers(workload(current, "warm", screen));
            boolean judged = screen.equals("dashboard");
            ratio("Draw and flush, warm: " + screen + ", µs", old[0], now[0], judged ? 1.1 : NONE);
            figure("The same, bytes allocated", old[1], now[1], judged ? 256 : NONE);
        }
    }

    // These sleep nearly all the time, so they run side by side, each started a little after the last.
    private void firstMinute() throws Exception {
        List<Process> running = new ArrayList<>();
        for (String screen : SCREENS) {
            for (Path checkout : List.of(release, current)) {
                running.add(workload(checkout, "first-minute", screen));
                Thread.sleep(650);
            }
        }
        for (String screen : SCREENS) {
            double[] old = numbers(running.remove(0));
            double[] now = numbers(running.remove(0));
            double target = screen.equals("dashboard") ? 1.1 : NONE;
            ratio("Once a second in a new JVM: " + screen + ", median µs", old[0], now[0], target);
            ratio("The same, mean µs", old[1], now[1], NONE);
        }
    }

    private void redraw() throws Exception {
        double[] old = numbers(workload(release, "gpio"));
        double[] now = numbers(workload(current, "gpio"));
        ratio("Full 20x4 redraw on GPIO, ms of CPU", old[0], now[0], 1.1);
        ratio("The same, ms elapsed", old[1], now[1], 1.1);
        for (int hertz : new int[] {100_000, 400_000}) {
            // A character is four bytes, padded so that 100 µs lie between its last strobe and the next one's first.
            double byteMillis = 9e3 / hertz;
            double floor = (80 * (2 + Math.max(2, Math.ceil(0.1 / byteMillis))) + 1) * byteMillis;
            double before = numbers(workload(release, "i2c", "" + hertz))[1];
            double after = numbers(workload(current, "i2c", "" + hertz))[1];
            ratio("Full 20x4 redraw on a PCF8574 at " + hertz / 1000 + " kHz, ms", before, after, NONE);
            figure(String.format(Locale.ROOT, "The same, over the floor of %.1f ms", floor), before / floor, after / floor, 1.1);
        }
        double before = numbers(workload(release, "i2c-unknown"))[1];
        ratio("At 100 kHz, when the clock is not known, ms", before, numbers(workload(current, "i2c-unknown"))[1], NONE);
    }

    private void server() throws Exception {
        try (Server old = new Server(release);
                Server now = new Server(current)) {
            double[] millis = new double[3];
            for (int i = -2; i < COMMANDS; i++) {
                double share = i < 0 ? 0 : 1.0 / COMMANDS;
                millis[0] += share * cpuMillis(old.lcmctl("text", "hi"));
                millis[1] += share * cpuMillis(now.lcmctl("text", "hi"));
                millis[2] += share * cpuMillis(new ProcessBuilder(JAVA, "-cp", CLASSES, "Compare$Hello"));
            }
            ratio("`lcmctl text hi` through a server, ms of CPU", millis[0], millis[1], 1.3);
            figure("The same, over a bare JVM's", millis[0] / millis[2], millis[1] / millis[2], NONE);
            double[] shares = coreShares(old, now);
            figure("An idle server, % of a core", shares[0], shares[1], 0.3);
            figure("The same, MB resident", old.megabytes(), now.megabytes(), 60);
            output(now.lcmctl("text", "--row", "1", "--scroll", "A title that is far too long for one row").start());
            figure("One scrolling row, % of a core", NONE, coreShares(now)[0], 1.5);
        }
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        try (Server http = new Server(current, "--http", "127.0.0.1:" + port)) {
            double[] millis = new double[41];
            for (int i = 0; i < millis.length; i++) {
                millis[i] = 1000 * numbers(http.curl(port, "Message " + i).start())[0];
            }
            Arrays.sort(millis);
            figure("A `curl` of one row, median ms", NONE, millis[millis.length / 2], 10);
        }
    }

    private static double[] coreShares(Server... servers) throws InterruptedException {
        Thread.sleep(3000);
        long[] before = Stream.of(servers).mapToLong(Server::cpuNanos).toArray();
        Thread.sleep(IDLE_SECONDS * 1000L);
        double[] shares = new double[servers.length];
        Arrays.setAll(shares, i -> (servers[i].cpuNanos() - before[i]) / 1e7 / IDLE_SECONDS);
        return shares;
    }

    /** Linux adds the time of each child that has ended to its parent's, in hundredths of a second. */
    private static double cpuMillis(ProcessBuilder command) throws Exception {
        long before = childTicks();
        output(command.start());
        return 10.0 * (childTicks() - before);
    }

    private static long childTicks() throws IOException {
        String[] fields = Files.readString(Path.of("/proc/self/stat")).split(" ");
        return Long.parseLong(fields[15]) + Long.parseLong(fields[16]);
    }

    private static Process workload(Path checkout, String... arguments) throws IOException {
        String classPath = CLASSES + File.pathSeparator + checkout.resolve("cli/target/lcmctl.jar");
        List<String> command = new ArrayList<>(List.of(JAVA, "-cp", classPath, "Workload"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    }

    private static double[] numbers(Process process) throws Exception {
        return Stream.of(output(process).strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static String output(Process process) throws Exception {
        String printed = new String(process.getInputStream().readAllBytes());
        if (process.waitFor() != 0) {
            throw new IOException("a measured command ended with status " + process.exitValue());
        }
        return printed;
    }

    private void ratio(String work, double old, double now, double target) {
        row(work, old, now, String.format(Locale.ROOT, "%.2f", now / old), now / old, target);
    }

    private void figure(String work, double old, double now, double target) {
        row(work, old, now, "", now, target);
    }

    private void row(String work, double old, double now, String ratio, double judged, double target) {
        missed |= judged > target;
        String verdict = Double.isNaN(target) ? "" : number(target) + (judged > target ? ", missed" : "");
        System.out.printf("| %s | %s | %s | %s | %s |%n", work, number(old), number(now), ratio, verdict);
    }

    private static String number(double value) {
        String format = value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f";
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value);
    }

    /** What a bare JVM runs. */
    static final class Hello {
        public static void main(String[] arguments) {
            System.out.println("hello");
        }
    }

    /** A server on the simulator, with a directory of its own. */
    private static final class Server implements AutoCloseable {
        private final Path checkout;
        private final Path directory = Files.createTempDirectory("lcmctl-compare");
        private final Process process;

        Server(Path checkout, String... options) throws IOException {
            this.checkout = checkout;
            Files.createFile(directory.resolve("config.toml"));
            ProcessBuilder serve = lcmctl("serve");
            serve.command().addAll(List.of(options));
            process = serve.start();
            if (process.inputReader().readLine() == null) {
                throw new IOException("the server of " + checkout + " did not start");
            }
        }

        /** Uses the launcher as the package installs it, which does not look for changed sources. */
        ProcessBuilder lcmctl(String... arguments) {
            ProcessBuilder builder = new ProcessBuilder("sh", checkout.resolve("cli/src/main/sh/lcmctl").toString(), "--sim");
            builder.command().addAll(List.of(arguments));
            builder.environment().put("LCMCTL_JAR", checkout.resolve("cli/target/lcmctl.jar").toString());
            builder.environment().put("LCMCTL_CACHE", checkout.resolve("cli/target").toString());
            builder.environment().put("LCMCTL_RUNTIME_DIR", directory.toString());
            builder.environment().put("LCMCTL_CONFIG", directory.resolve("config.toml").toString());
            return builder.redirectError(ProcessBuilder.Redirect.INHERIT);
        }

        ProcessBuilder curl(int port, String text) {
            String url = "http://127.0.0.1:" + port + "/text?row=2";
            return new ProcessBuilder(
                            "curl", "-sSf", "--noproxy", "*", "-o", "/dev/null", "-w", "%{time_total}", "-d", text, url)
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
        }

        long cpuNanos() {
            return process.info().totalCpuDuration().orElseThrow().toNanos();
        }

        double megabytes() throws IOException {
            String status = Files.readString(Path.of("/proc", "" + process.pid(), "status"));
            return Long.parseLong(status.replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1")) * 1024 / 1e6;
        }

        @Override
        public void close() throws Exception {
            process.destroy();
            process.waitFor();
            try (Stream<Path> files = Files.walk(directory)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
