package org.lcm4j.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.linux.LinuxBoard;
import org.lcm4j.linux.internal.common.I2cTarget;
import org.lcm4j.linux.internal.common.OpenHandles;

/**
 * A Raspberry Pi, through Pi4J 2.8, 3.0 or 4.0: its gpiod plugin for outputs, and its linuxfs plugin for SPI and I2C.
 * PWM and watched inputs go straight to the kernel. Opening a board touches no device until a handle is asked for.
 *
 * <pre>{@code
 * try (Board board = Pi4jBoard.of(pi4j);
 *         Lines led = board.lines(List.of(Pin.of(17)), 0)) {
 *     led.write(1, 1);
 * }
 * }</pre>
 */
public final class Pi4jBoard implements Board {
    private final PluginChoice plugins;
    private final OpenHandles handles = new OpenHandles();
    private final LinuxBoard linux = LinuxBoard.open();

    private Pi4jBoard(@Nullable Context context) {
        plugins = new PluginChoice(context);
    }

    /**
     * Opens a board beside an application's own use of Pi4J. Closing it leaves the context, and all that the application
     * made in it, as they are. Where the context has a provider other than gpiod or linuxfs, such as a mock, the board
     * uses that. What neither a provider nor those two plugins serve goes straight to the kernel.
     */
    public static Pi4jBoard of(Context context) {
        return new Pi4jBoard(Objects.requireNonNull(context, "context"));
    }

    /**
     * Opens a board on a context of its own, which no other context in this process notices.
     *
     * @throws HardwareException if the application lacks Pi4J's gpiod or linuxfs plugin
     */
    public static Pi4jBoard open() {
        NativePlugin.requireAll();
        return new Pi4jBoard(null);
    }

    /**
     * Returns whether Pi4J can serve every bus here: with both plugins, in a 64-bit JVM, on a Raspberry Pi that it
     * recognises and where its native libraries load. Without the first two, it answers without starting Pi4J.
     */
    public static boolean isSupported() {
        return System.getProperty("os.arch", "").equals("aarch64")
                && NativePlugin.missing().isEmpty()
                && RaspberryPi.isRecognised()
                && RaspberryPi.nativesLoad();
    }

    @Override
    public Lines lines(List<Pin> pins, int levels) {
        List<Pin> group = List.copyOf(pins);
        handles.requireOpen();
        if (plugins.isProvided(IOType.DIGITAL_OUTPUT)) {
            return handles.keep(Pi4jLines.claim(new ProvidedGpio(plugins.context()), group, levels));
        }
        return NativePlugin.GPIOD.isPresent()
                ? handles.keep(Pi4jLines.claim(new Gpiod(), group, levels))
                : linux.lines(group, levels);
    }

    @Override
    public Input input(Pin pin, Pull pull, Runnable onEdge) {
        Objects.requireNonNull(pin, "pin");
        Objects.requireNonNull(pull, "pull");
        Objects.requireNonNull(onEdge, "onEdge");
        handles.requireOpen();
        if (plugins.isProvided(IOType.DIGITAL_INPUT)) {
            return handles.keep(new ProvidedGpio(plugins.context()).input(pin, pull))
                    .watch(onEdge);
        }
        // Pi4J's wait for an edge cannot be woken, so it would have to poll.
        RaspberryPi.require();
        Gpio.requireHeader(pin);
        return linux.input(pin, pull, onEdge);
    }

    @Override
    public Input inputs(List<Pin> pins, Pull pull, IntConsumer onLevels) {
        List<Pin> group = List.copyOf(pins);
        Objects.requireNonNull(pull, "pull");
        Objects.requireNonNull(onLevels, "onLevels");
        if (plugins.isProvided(IOType.DIGITAL_INPUT)) {
            return Board.super.inputs(group, pull, onLevels);
        }
        // Pi4J gives each line a queue of its own, which loses the order of a knob's edges.
        RaspberryPi.require();
        group.forEach(Gpio::requireHeader);
        return linux.inputs(group, pull, onLevels);
    }

    @Override
    public Port spi(int bus, int chipSelect, int hertz) {
        handles.requireOpen();
        if (!plugins.isProvided(IOType.SPI)) {
            Port direct = linux.spi(bus, chipSelect, hertz);
            if (!NativePlugin.LINUXFS.isPresent()) {
                return direct;
            }
            // Opening has cleared the mode that another program left, to which linuxfs can only add bits.
            direct.close();
        }
        return handles.keep(Pi4jSpi.open(plugins, bus, chipSelect, hertz));
    }

    @Override
    public Port i2c(int bus, int address) {
        handles.requireOpen();
        return plugins.isProvided(IOType.I2C) || NativePlugin.LINUXFS.isPresent()
                ? handles.keep(Pi4jI2c.open(plugins, new I2cTarget(bus, address)))
                : linux.i2c(bus, address);
    }

    @Override
    public OptionalInt i2cHertz(int bus) {
        return plugins.isProvided(IOType.I2C) ? OptionalInt.empty() : linux.i2cHertz(bus);
    }

    @Override
    public boolean isRaspberryPi() {
        return true;
    }

    @Override
    public Pwm pwm(PwmChannel channel) {
        // Pi4J's own Pwm passes through off at each change, and may unexport the channel when it shuts down.
        return linux.pwm(channel);
    }

    @Override
    public void close() {
        try (linux) {
            handles.close();
        } finally {
            plugins.close();
        }
    }
}
