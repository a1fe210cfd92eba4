package org.lcm4j.linux;

import java.nio.file.Path;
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
import org.lcm4j.api.internal.header.PiHeader;
import org.lcm4j.linux.internal.GpioChips;
import org.lcm4j.linux.internal.I2cDevice;
import org.lcm4j.linux.internal.Kernel;
import org.lcm4j.linux.internal.KernelInput;
import org.lcm4j.linux.internal.KernelLines;
import org.lcm4j.linux.internal.SpiDevice;
import org.lcm4j.linux.internal.common.DeviceNode;
import org.lcm4j.linux.internal.common.GpioErrors;
import org.lcm4j.linux.internal.common.I2cTarget;
import org.lcm4j.linux.internal.common.OpenHandles;
import org.lcm4j.linux.internal.common.SysfsPwm;

/**
 * Any Linux computer, through the kernel's GPIO character device (Linux 5.10 or later), spidev, i2c-dev and sysfs PWM. It
 * changes any number of a chip's lines in one system call. Opening a board touches no device until a handle is asked for.
 *
 * <pre>{@code
 * try (Board board = LinuxBoard.open();
 *         Lines led = board.lines(List.of(Pin.named("GPIO17")), 0)) {
 *     led.write(1, 1);
 * }
 * }</pre>
 */
public final class LinuxBoard implements Board {
    private final Kernel kernel;
    private final @Nullable String mainChip;
    private final OpenHandles handles = new OpenHandles();

    LinuxBoard(Kernel kernel, @Nullable String mainChip) {
        this.kernel = kernel;
        this.mainChip = mainChip;
    }

    /** Opens a board whose plain pin numbers are on a Raspberry Pi's header, or else on the first GPIO chip. */
    public static LinuxBoard open() {
        return new LinuxBoard(Kernel.system(), null);
    }

    /**
     * Opens a board whose plain pin numbers are on this chip.
     *
     * @param chip a label ({@code pinctrl-rp1}), a name ({@code gpiochip1}) or a path
     */
    public static LinuxBoard open(String chip) {
        if (chip.isBlank()) {
            throw new IllegalArgumentException("the name of a GPIO chip cannot be empty");
        }
        return new LinuxBoard(Kernel.system(), chip);
    }

    @Override
    public Lines lines(List<Pin> pins, int levels) {
        handles.requireOpen();
        try (GpioChips chips = new GpioChips(kernel, mainChip)) {
            return handles.keep(KernelLines.claim(chips, List.copyOf(pins), levels));
        }
    }

    @Override
    public Input input(Pin pin, Pull pull, Runnable onEdge) {
        Objects.requireNonNull(pull, "pull");
        Objects.requireNonNull(onEdge, "onEdge");
        handles.requireOpen();
        try (GpioChips chips = new GpioChips(kernel, mainChip)) {
            return handles.keep(KernelInput.claim(chips, List.of(pin), pull)).watch(onEdge);
        }
    }

    @Override
    public Input inputs(List<Pin> pins, Pull pull, IntConsumer onLevels) {
        Objects.requireNonNull(pull, "pull");
        Objects.requireNonNull(onLevels, "onLevels");
        GpioErrors.requireGroupSize(pins);
        handles.requireOpen();
        try (GpioChips chips = new GpioChips(kernel, mainChip)) {
            // Two chips have no queue in common.
            return pins.stream()
                                    .map(pin -> chips.line(pin).chip().name())
                                    .distinct()
                                    .count()
                            == 1
                    ? handles.keep(KernelInput.claim(chips, pins, pull)).watchLevels(onLevels)
                    : Board.super.inputs(pins, pull, onLevels);
        }
    }

    @Override
    public Port spi(int bus, int chipSelect, int hertz) {
        handles.requireOpen();
        return handles.keep(SpiDevice.open(kernel, DeviceNode.spi(bus, chipSelect), hertz));
    }

    @Override
    public Port i2c(int bus, int address) {
        handles.requireOpen();
        return handles.keep(I2cDevice.open(kernel, new I2cTarget(bus, address)));
    }

    @Override
    public OptionalInt i2cHertz(int bus) {
        return I2cTarget.hertz(Path.of("/sys/bus/i2c/devices"), bus);
    }

    @Override
    public boolean isRaspberryPi() {
        try (GpioChips chips = new GpioChips(kernel, mainChip)) {
            return PiHeader.isChip(chips.main().label());
        } catch (HardwareException reportedWhenALineIsClaimed) {
            return false;
        }
    }

    @Override
    public Pwm pwm(PwmChannel channel) {
        handles.requireOpen();
        return handles.keep(SysfsPwm.open(channel));
    }

    @Override
    public void close() {
        handles.close();
    }
}
