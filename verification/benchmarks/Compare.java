import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Measures the first tables of docs/performance.md beside the release, and exits with 1 if a target is missed. {@code compare} starts it. */
public final class Compare {
    private static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASSES = System.getProperty("java.class.path");
    private static final List<String> SCREENS = List.of("dashboard", "menu", "digits");
    private static final String UNIFONT = "/usr/share/fonts/X11/misc/unifont.pcf.gz";
    private static final String CHINESE = "温度 21°C";
    static final double NONE = Double.NaN;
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
        List<String> all = List.of("drawing", "shapes", "pictures", "fonts", "redraw", "server", "serving");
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
                case "shapes" -> compare.shapes();
                case "pictures" -> compare.pictures();
                case "fonts" -> compare.fonts();
                case "redraw" -> compare.redraw();
                case "server" -> compare.server();
                default -> new ServerWork(compare, compare.current).measure();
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

    private void shapes() throws Exception {
        for (String shape : List.of("circle", "arc", "filled arc")) {
            double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
            for (int i = 0; i < 6; i++) {
                least[i % 2] = Math.min(least[i % 2], numbers(workload(i % 2 == 0 ? release : current, "round", shape))[0]);
            }
            ratio("One " + shape + ", warm, µs", least[0], least[1], shape.equals("circle") ? 0.45 : 0.2);
        }
    }

    private void pictures() throws Exception {
        try (Scratch scratch = new Scratch()) {
            for (int[] size : new int[][] {{128, 64}, {640, 480}, {4000, 3000}}) {
                String file = SamplePictures.jpeg(scratch.directory, size[0], size[1]).toString();
                double[] millis = cpuMillisInTurn(scratch.lcmctl(release, "image", file), scratch.lcmctl(current, "image", file));
                String work = "`image` of a " + size[0] + "x" + size[1] + " JPEG, ms of CPU";
                ratio(work, millis[0], millis[1], size[0] == 640 ? 0.9 : NONE);
            }
            String gif = SamplePictures.gif(scratch.directory, 480, 270).toString();
            double[] shares = new double[2];
            for (int i = 0; i < shares.length; i++) {
                Process player = scratch.lcmctl(i == 0 ? release : current, "play", "--loop", gif).start();
                try {
                    // The first lap is not counted.
                    Thread.sleep(5000);
                    shares[i] = coreShares(player)[0];
                } finally {
                    player.destroy();
                    player.waitFor();
                }
            }
            figure("`play --loop` of a 480x270 GIF, % of a core", shares[0], shares[1], 1.5);
        }
    }

    private void fonts() throws Exception {
        try (Scratch scratch = new Scratch()) {
            String bdf = scratch.directory.resolve("unifont.bdf").toString();
            output(new ProcessBuilder("pcf2bdf", "-o", bdf, UNIFONT).start());
            String script = current.resolve("verification/benchmarks/pillow-text.py").toString();
            for (String font : List.of(UNIFONT, bdf)) {
                double[] millis = cpuMillisInTurn(
                        scratch.lcmctl(release, "text", "Hello"),
                        scratch.lcmctl(release, "text", "--font", font, CHINESE),
                        scratch.lcmctl(current, "text", "Hello"),
                        scratch.lcmctl(current, "text", "--font", font, CHINESE),
                        new ProcessBuilder("/usr/bin/python3", script),
                        new ProcessBuilder("/usr/bin/python3", script, font, CHINESE));
                double old = millis[1] - millis[0];
                double now = millis[3] - millis[2];
                double pillow = millis[5] - millis[4];
                ratio("`text --font " + Path.of(font).getFileName() + "`, added ms of CPU", old, now, NONE);
                figure("The same, over Pillow's " + number(pillow) + " ms", old / pillow, now / pillow, 1);
            }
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
        try (Server old = new Server(release, "");
                Server now = new Server(current, "")) {
            double[] millis = cpuMillisInTurn(
                    old.lcmctl("text", "hi"),
                    now.lcmctl("text", "hi"),
                    new ProcessBuilder(JAVA, "-cp", CLASSES, "Compare$Hello"));
            ratio("`lcmctl text hi` through a server, ms of CPU", millis[0], millis[1], 1.3);
            figure("The same, over a bare JVM's", millis[0] / millis[2], millis[1] / millis[2], NONE);
            double[] shares = coreShares(old.process, now.process);
            figure("An idle server, % of a core", shares[0], shares[1], 0.3);
            figure("The same, MB resident", old.megabytes(), now.megabytes(), 60);
        }
    }

    static double[] coreShares(Process... processes) throws InterruptedException {
        Thread.sleep(3000);
        long[] before = Stream.of(processes).mapToLong(Compare::cpuNanos).toArray();
        Thread.sleep(IDLE_SECONDS * 1000L);
        double[] shares = new double[processes.length];
        Arrays.setAll(shares, i -> (cpuNanos(processes[i]) - before[i]) / 1e7 / IDLE_SECONDS);
        return shares;
    }

    static long cpuNanos(Process process) {
        return process.info().totalCpuDuration().orElseThrow().toNanos();
    }

    /** Returns each command's mean. They take turns, so that a busy spell of the machine falls on all alike. */
    private static double[] cpuMillisInTurn(ProcessBuilder... commands) throws Exception {
        double[] millis = new double[commands.length];
        for (int round = -2; round < COMMANDS; round++) {
            for (int i = 0; i < commands.length; i++) {
                double taken = cpuMillis(commands[i]);
                millis[i] += round < 0 ? 0 : taken / COMMANDS;
            }
        }
        return millis;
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

    static String output(Process process) throws Exception {
        String printed = new String(process.getInputStream().readAllBytes());
        if (process.waitFor() != 0) {
            throw new IOException("a measured command ended with status " + process.exitValue());
        }
        return printed;
    }

    private void ratio(String work, double old, double now, double target) {
        row(work, old, now, String.format(Locale.ROOT, "%.2f", now / old), now / old, target);
    }

    void figure(String work, double old, double now, double target) {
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
}
