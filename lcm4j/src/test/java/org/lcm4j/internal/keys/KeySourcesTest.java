package org.lcm4j.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.api.HardwareException;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.KeyEvent.Kind;
import org.lcm4j.sim.Simulator;

class KeySourcesTest {
    private static final int NATIVE_LONG = Integer.getInteger("sun.arch.data.model") / Byte.SIZE;

    private final BlockingQueue<String> seen = new LinkedBlockingQueue<>();
    private final List<String> released = new ArrayList<>();
    private final HeldKeys keys =
            new HeldKeys(Simulator.of(Modules.AMG12864R2).clock(), () -> Duration.ofSeconds(1), event -> {
                (event.kind() == Kind.PRESS ? seen : released).add(event.key().name());
            });

    /** Takes a type, a code and a value for each event. */
    private static ByteBuffer events(int longBytes, int... fields) {
        ByteBuffer bytes =
                ByteBuffer.allocate(fields.length / 3 * (2 * longBytes + 8)).order(ByteOrder.nativeOrder());
        for (int i = 0; i < fields.length; i += 3) {
            bytes.put("\1".repeat(2 * longBytes).getBytes(StandardCharsets.US_ASCII));
            bytes.putShort((short) fields[i]).putShort((short) fields[i + 1]).putInt(fields[i + 2]);
        }
        return bytes.flip();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void readsKeysAndKnobsInBothLayouts(int longBytes) {
        InputEvents device = new InputEvents(longBytes, keys);
        device.read(events(longBytes, 4, 4, 458_834, 1, 103, 1, 0, 0, 0, 1, 103, 2, 1, 103, 0));
        device.read(events(longBytes, 1, 28, 1, 1, 0x160, 1, 1, 82, 1, 1, 0x20B, 1, 1, 164, 1, 1, 240, 1));
        device.read(events(longBytes, 2, 0, 2, 2, 8, -1, 2, 11, -120));
        assertThat(String.join(" ", seen))
                .isEqualTo("up enter enter 0 hash play code-240 clockwise clockwise anticlockwise");
    }

    @Test
    void anAbsoluteKnobGoesByItsChangeAlsoWhereItRollsOver() {
        new InputEvents(8, keys).read(events(8, 3, 0, 22, 3, 0, 23, 3, 0, 0, 3, 0, 23, 3, 0, 22));
        assertThat(seen).containsExactly("clockwise", "clockwise", "anticlockwise", "anticlockwise");
    }

    @Test
    void aKeyIsLetGoWhenTheKernelHasDroppedEvents() {
        new InputEvents(8, keys).read(events(8, 1, 108, 1, 0, 3, 0));
        assertThat(released).containsExactly("down");
    }

    @Test
    void aKnobCountsADetentOfWhichItMissedAnEdge() {
        for (int missed = 0; missed < 3; missed++) {
            List<Integer> levels = new ArrayList<>(List.of(3, 2, 0, 1, 3));
            levels.remove(missed + 1);
            List<Key> detents = new ArrayList<>();
            levels.forEach(new Knob(4, detents::add)::accept);
            assertThat(detents).containsExactly(Key.CLOCKWISE);
        }
    }

    @Test
    void aDeviceThatFailsIsReadAgainOnceItIsBack(@TempDir Path folder) throws IOException, InterruptedException {
        // Reading the speed of the loopback interface fails, as reading an unplugged device does.
        Path failing = Path.of("/sys/class/net/lo/speed");
        assumeTrue(Files.isReadable(failing));
        Path link = Files.createDirectory(folder.resolve("by-id")).resolve("keypad");
        Files.createSymbolicLink(link, failing);
        BlockingQueue<String> warnings = new LinkedBlockingQueue<>();
        Runnable stop = InputDevice.watch(link, keys, warnings::add);
        try {
            assertThat(warnings.poll(30, TimeUnit.SECONDS)).contains("keypad is unplugged");
            Files.delete(link);
            Files.delete(link.getParent());
            Path device = Files.write(
                    folder.resolve("event3"), events(NATIVE_LONG, 1, 1, 1).array());
            Files.createDirectory(link.getParent());
            Files.createSymbolicLink(link, device);
            assertThat(seen.poll(30, TimeUnit.SECONDS)).isEqualTo("escape");
        } finally {
            stop.run();
        }
    }

    @Test
    void whatIsNoInputDeviceIsRefusedWithARemedy(@TempDir Path folder) {
        for (Path wrong : List.of(folder, folder.resolve("missing"), Path.of("/dev/null"))) {
            assertThatThrownBy(() -> InputDevice.watch(wrong, keys, seen::add))
                    .isInstanceOf(HardwareException.class)
                    .hasMessageContainingAll(wrong.toString(), "/dev/input/");
        }
    }

    @Test
    void aTerminalsArrowsAndEscapeAreToldApart() {
        byte[] typed = "\033[A\033OB\033[1;5C\033[D\r\n\033[3~+-\t7é\033\033[A\033".getBytes(StandardCharsets.UTF_8);
        TerminalKeys.read(new ByteArrayInputStream(typed), keys::click);
        assertThat(String.join(" ", seen))
                .isEqualTo("up down right left enter clockwise anticlockwise menu 7 escape up escape");
    }
}
