package org.lcm4j.examples.queue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.examples.kit.Options;
import org.lcm4j.graphics.widget.QrCode;

/**
 * The queue's options, checked against the display's settings.
 *
 * @param counter the counter's file
 * @param take the pin of the button that takes a ticket
 * @param next the pin of the button that calls the next
 * @param url what the QR codes start with
 */
record QueueOptions(Path counter, Pin take, Pin next, String url) {
    /** The first two are free beside SPI and four data lines; eight data lines leave SPI's own pins free. */
    private static final List<Pin> SPARE_PINS =
            Stream.of(22, 23, 9, 10).map(Pin::of).toList();

    static QueueOptions of(Options options) throws IOException {
        Collection<Pin> taken = options.settings().wiring().pins().values();
        List<Pin> pins = options.text("buttons")
                .map(QueueOptions::pins)
                .orElse(SPARE_PINS.stream()
                        .filter(pin -> !taken.contains(pin))
                        .limit(2)
                        .toList());
        boolean onBackpack = options.settings().wiring().bus() == BusKind.I2C;
        if (pins.size() != 2
                || pins.get(0).equals(pins.get(1))
                || (!onBackpack && !Collections.disjoint(pins, taken))) {
            throw new IllegalArgumentException("--buttons needs two pins that the display does not use, such as 22,23");
        }
        String url = options.text("url").orElse("https://example.org/q/");
        if (options.settings().module() instanceof GraphicModule module
                && QrCode.of(url + Counter.NUMBERS).minimumSize()
                        > GraphicScreen.codeSide(module.width(), module.height())) {
            throw new IllegalArgumentException("--url is too long for a QR code on " + module.id() + "; shorten it");
        }
        Optional<String> counter = options.text("counter");
        return new QueueOptions(
                counter.isPresent() ? Path.of(counter.get()) : usualFile(options), pins.get(0), pins.get(1), url);
    }

    private static List<Pin> pins(String list) {
        return Stream.of(list.split(",")).map(Pin::parse).toList();
    }

    private static Path usualFile(Options options) throws IOException {
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        String state = System.getenv().getOrDefault("XDG_STATE_HOME", "");
        Path folder = state.startsWith("/") ? Path.of(state, "lcm4j") : Path.of(home, ".local/state/lcm4j");
        if (!options.settings().isSimulated()) {
            return folder.resolve("queue.txt");
        }
        // A trial must neither move the real queue nor need a home.
        if (!folder.isAbsolute() || !(folder.toFile().mkdirs() || Files.isWritable(folder))) {
            folder = Files.createTempDirectory("lcm4j-queue");
            options.warnings().accept("there is no home to keep the counter in, so it is in " + folder);
        }
        return folder.resolve("queue-sim.txt");
    }
}
