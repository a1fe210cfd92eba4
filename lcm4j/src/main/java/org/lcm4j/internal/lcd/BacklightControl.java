package org.lcm4j.internal.lcd;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Status;
import org.lcm4j.api.BacklightOutput;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.pins.BacklightChannels;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.DisplayLock;
import org.lcm4j.internal.light.ChipOutput;
import org.lcm4j.internal.light.DeratedBacklight;
import org.lcm4j.internal.light.LedLimits;
import org.lcm4j.internal.light.PwmOutput;
import org.lcm4j.internal.light.SwitchOutput;

/** Finds a display's backlight, and keeps its limit in step with the temperature. Used under the backlight's lock. */
final class BacklightControl {
    // So that a reading which hovers at the top of the range does not make the light blink.
    private static final double COOLING_DEGREES = 1;

    private final LcdModule module;
    private final OpenOptions options;
    private final DisplayLock lock;
    private final SwitchOutput onBackpack;
    private final OpenDevices devices;
    private final LedLimits unattended;
    private LedLimits limits;
    private boolean overheated;
    private boolean warnedOfUnlimitedLed;
    private @Nullable BacklightOutput output;
    private @Nullable Lines switchLine;
    private Runnable closing = () -> {};
    private @Nullable DeratedBacklight backlight;

    BacklightControl(OpenOptions options, OpenDevices devices, DisplayLock lock, SwitchOutput onBackpack) {
        this.module = options.module;
        this.options = options;
        this.devices = devices;
        this.lock = lock;
        this.onBackpack = onBackpack;
        Milliamps safe = module.backlight().limitAt(options.ambient.orElse(module.hottest()));
        this.unattended = new LedLimits(safe, safe);
        this.limits = unattended;
    }

    /** Claims the backlight if the wiring or the options speak of one. */
    void start() {
        if (options.backlightLevel.isPresent() || isInWiring()) {
            backlight();
        }
    }

    /** Lights it as a display opens, and returns false if the display has to go on without it. */
    boolean lightUp(Rgb colour, double level) {
        try {
            backlight().aimAt(colour, level, Duration.ZERO);
            return true;
        } catch (HardwareException | IllegalArgumentException e) {
            // Some modules with a chip are also sold without it, and a channel that is not named may be in other use by
            // now.
            if (backlight != null && !(output instanceof ChipOutput)) {
                throw e;
            }
            backlight = null;
            lock.warn("going on without a backlight: " + e.getMessage());
            return false;
        }
    }

    DeratedBacklight backlight() {
        if (backlight == null) {
            output = output == null ? openOutput() : output;
            DeratedBacklight light =
                    new DeratedBacklight(output, module.backlight(), circuit(output), unattended, lock);
            light.limit(limits);
            backlight = light;
        }
        return backlight;
    }

    boolean isInWiring() {
        return options.backlightOutput.isPresent()
                || onBackpack.count() > 0
                || !options.wiring.backlightPwm().isEmpty()
                || hasSwitchPin()
                || options.wiring.backlightChip().isPresent();
    }

    private boolean hasSwitchPin() {
        return options.wiring.backpack().isEmpty()
                && options.wiring.pin(Signal.BACKLIGHT).isPresent();
    }

    private BacklightOutput openOutput() {
        if (options.backlightOutput.isPresent()) {
            return options.backlightOutput.get();
        }
        Wiring wiring = options.wiring;
        if (wiring.backlightPwm().isEmpty()) {
            if (onBackpack.count() > 0) {
                return onBackpack;
            }
            if (hasSwitchPin()) {
                return new SwitchOutput(1, this::switchPin);
            }
            if (wiring.backlightChip().isPresent()) {
                ChipOutput chip = new ChipOutput(
                        devices.board, wiring.i2cBus(), wiring.backlightChip().get());
                closing = chip::close;
                return chip;
            }
        }
        List<PwmChannel> channels = BacklightChannels.of(module.backlight(), wiring);
        if (channels.isEmpty()) {
            throw new HardwareException(
                    "nothing drives the backlight of " + module + "; name a PWM channel or a pin for it");
        }
        devices.refuse(options.pins().withBacklightPwm(channels));
        PwmOutput pwm = new PwmOutput(devices.board, channels, wiring);
        if (wiring.backlightPwm().isEmpty() && pwm.runsAtAnotherRate()) {
            pwm.close();
            throw new IllegalArgumentException(
                    "no backlight is named, and something else, such as a fan, is running on the"
                            + " default PWM channel; name the backlight's channel with backlight-pwm, or withBacklightPwm in Java");
        }
        closing = pwm::close;
        return pwm;
    }

    // The line is claimed only once its level is decided, so the light never blinks.
    private void switchPin(int lit) {
        int level = options.wiring.isBacklightActiveLow() ? 1 - lit : lit;
        if (switchLine == null) {
            switchLine = devices.board.lines(
                    List.of(options.wiring.pin(Signal.BACKLIGHT).orElseThrow()), level);
            closing = switchLine::close;
        } else {
            switchLine.write(1, level);
        }
    }

    // The current is stated for each colour, and one output lights all three.
    // A plate is the reverse: three outputs, on a module that is rated as one colour.
    private Milliamps circuit(BacklightOutput output) {
        double colours = module.backlight().isRgb() ? 3 : 1;
        return new Milliamps(circuitOfOneColour().value() * colours / (output.isRgb() ? 3 : 1));
    }

    private Milliamps circuitOfOneColour() {
        return options.wiring.backlightCurrent().orElse(module.backlight().circuit());
    }

    void follow(TemperatureWatch watch) {
        boolean wasOverheated = overheated;
        // A sensor that fails keeps its last good temperature, so the heat that killed it does not light the LED again.
        overheated = watch.temperature().value() > module.hottest().value() - (overheated ? COOLING_DEGREES : 0);
        Milliamps known = overheated ? new Milliamps(0) : module.backlight().limitAt(watch.anticipated());
        limits = new LedLimits(
                overheated || watch.isFollowed() ? known : module.backlight().limitAt(module.hottest()), known);
        if (overheated && !wasOverheated) {
            lock.warn((isControlled() ? "the backlight is off: " : "") + watch.temperature() + " is above the "
                    + module.hottest() + " that " + module + " is made for");
        }
        if (backlight != null) {
            backlight.limit(limits);
        }
        if (watch.source() == Status.TemperatureSource.MEASURED && !isControlled()) {
            warnOfUnlimitedLed(watch.temperature());
        }
    }

    private boolean isControlled() {
        return backlight != null || options.backlightLevel.isPresent() || isInWiring();
    }

    // The default channel is not claimed unasked, since it may as well drive a fan.
    private void warnOfUnlimitedLed(Celsius temperature) {
        Milliamps limit = limits.switched();
        if (!warnedOfUnlimitedLed
                && circuitOfOneColour().value() > limit.value() * (1 + DeratedBacklight.SWITCH_TOLERANCE)) {
            warnedOfUnlimitedLed = true;
            lock.warn("nothing limits the backlight, which may take only " + limit + " at " + temperature
                    + "; set backlight-pwm, or give it a switch pin");
        }
    }

    Milliamps limit() {
        return limits.dimmed();
    }

    Optional<DeratedBacklight> claimed() {
        return Optional.ofNullable(backlight);
    }

    void close() {
        try {
            claimed().ifPresent(DeratedBacklight::finishFade);
        } finally {
            closing.run();
        }
    }
}
