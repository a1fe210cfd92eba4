package org.lcm4j.pi4j;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lcm4j.api.board.Pin;
import org.lcm4j.linux.internal.common.DeviceNode;
import org.lcm4j.linux.internal.common.GpioErrors;
import org.lcm4j.linux.internal.common.NameMatch;

/**
 * Lines through the gpiod plugin's library, on a chip handle that is ours alone. Unlike a DigitalOutput, such a line can
 * be turned round and freed.
 */
final class Gpiod implements Gpio {
    private static final String CHIP = "the header";

    private final GpioDContext chip;
    private final String consumer = GpioErrors.consumer();
    private boolean started;

    Gpiod() {
        RaspberryPi.require();
        // libgpiod opens every chip to find the header, and does not say which one refused.
        List<String> paths = DeviceNode.gpioChipsIn(Path.of("/dev"));
        for (String path : paths.isEmpty() ? List.of("/dev/gpiochip0") : paths) {
            DeviceNode.gpio(path).requireAccess();
        }
        this.chip = new GpioDContext();
    }

    Gpiod(GpioDContext chip) {
        this.chip = chip;
    }

    @Override
    public int locate(Pin pin) {
        Gpio.requireHeader(pin);
        start();
        int offset = pin.name().isPresent()
                ? offsetOf(pin.name().get())
                : pin.offset().orElseThrow();
        GpioLine line = lineAt(offset).orElseThrow(() -> GpioErrors.noSuchLine(CHIP, offset));
        if (line.isUsed()) {
            throw GpioErrors.busy(CHIP, offset, Objects.requireNonNullElse(line.getConsumer(), ""));
        }
        return offset;
    }

    private void start() {
        if (started) {
            return;
        }
        try {
            chip.initialize();
            started = true;
        } catch (LinkageError e) {
            throw Gpio.failed("load libgpiod", e);
        }
    }

    private int offsetOf(String name) {
        NameMatch<Integer> match = new NameMatch<>(name);
        for (int offset = 0; !match.isExact() && lineAt(offset).isPresent(); offset++) {
            match.offer(Objects.requireNonNullElse(chip.getOrOpenLine(offset).getName(), ""), offset);
        }
        return match.result().orElseThrow(() -> GpioErrors.noSuchName(name));
    }

    /** Pi4J tells how many lines there are only by failing past the last. */
    private Optional<GpioLine> lineAt(int offset) {
        try {
            return Optional.of(chip.getOrOpenLine(offset));
        } catch (GpioDException e) {
            return Optional.empty();
        }
    }

    @Override
    public Line output(int offset, int level) {
        GpioLine line = chip.getOrOpenLine(offset);
        line.requestOutput(consumer, level);
        return new ClaimedLine(line);
    }

    @Override
    public void close() {
        chip.close();
    }

    private record ClaimedLine(GpioLine line) implements Line {
        @Override
        public void set(int level) {
            line.setValue(level);
        }

        @Override
        public int get() {
            return line.getValue();
        }

        @Override
        public void makeInput() {
            line.setDirectionInput();
        }

        @Override
        public void makeOutput(int level) {
            line.setDirectionOutput(level);
        }
    }
}
