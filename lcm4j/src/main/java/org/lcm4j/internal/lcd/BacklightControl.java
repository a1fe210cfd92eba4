package org.lcm4j.internal.lcd;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Status;
import org.lcm4j.api.BacklightOutput;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.pins.BacklightChannels;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.DisplayLock;
import org.lcm4j.internal.light.ChipOutput;
import org.lcm4j.internal.light.DeratedBacklight;
import org.lcm4j.internal.light.Dimmer;
import org.lcm4j.internal.light.GpioOutput;
import org.lcm4j.internal.light.OwnedOutput;
import org.lcm4j.internal.light.PwmOutput;

/** Finds a display's backlight, and keeps its limit in step with the temperature. Used under the backlight's lock. */
final class BacklightControl {
    // So that a reading which hovers at the top of the range does not make the light blink.
    private static final double COOLING_DEGREES = 1;

    private final LcdModule module;
    private final OpenOptions options;
    private final DisplayLock lock;
    private final Optional<BacklightOutput> onBus;
    private final Board board;
    private Milliamps limit;
    private boolean overheated;
    private boolean warnedOfUnlimitedLed;
    private @Nullable BacklightOutput output;
    private @Nullable DeratedBacklight backlight;

    BacklightControl(
            LcdModule module, OpenOptions options, Board board, DisplayLock lock, Optional<BacklightOutput> onBus) {
        this.module = module;
        this.options = options;
        this.board = board;
        this.lock = lock;
        this.onBus = onBus;
        this.limit = module.backlight().limitAt(module.hottest());
    }

    /** Claims the backlight if the wiring or the options speaks of one, and lights a dark one unless this only attaches. */
    void start() {
        if (options.backlightLevel().isPresent()) {
            backlight().set(options.backlightLevel().getAsDouble());
        } else if (isInWiring()) {
            DeratedBacklight light = backlight();
            if (!light.isKnown() && options.start() == OpenOptions.Start.INITIALISE) {
                lightUp(light);
            }
        }
    }

    // Some of these modules are also sold with a plain backlight and no chip, and their text must still show.
    private void lightUp(DeratedBacklight light) {
        try {
            light.set(1);
        } catch (HardwareException e) {
            if (!(output instanceof ChipOutput)) {
                throw e;
            }
            backlight = null;
            lock.warn("going on without a backlight: " + e.getMessage());
        }
    }

    DeratedBacklight backlight() {
        if (backlight == null) {
            output = output == null ? openOutput() : output;
            backlight = new DeratedBacklight(new Dimmer(output, module.backlight(), circuit(output), limit), lock);
        }
        return backlight;
    }

    private boolean isInWiring() {
        return options.backlightOutput().isPresent()
                || onBus.isPresent()
                || !options.wiring().backlightPwm().isEmpty()
                || hasSwitchPin()
                || options.wiring().backlightChip().isPresent();
    }

    private boolean hasSwitchPin() {
        return options.wiring().backpack().isEmpty()
                && options.wiring().pin(Signal.BACKLIGHT).isPresent();
    }

    private BacklightOutput openOutput() {
        if (options.backlightOutput().isPresent()) {
            return options.backlightOutput().get();
        }
        Wiring wiring = options.wiring();
        if (wiring.backlightPwm().isEmpty() && (onBus.isPresent() || hasSwitchPin())) {
            return onBus.orElse(new GpioOutput(board, wiring));
        }
        if (wiring.backlightPwm().isEmpty() && wiring.backlightChip().isPresent()) {
            return new ChipOutput(board, wiring.i2cBus(), wiring.backlightChip().get());
        }
        List<PwmChannel> channels = BacklightChannels.of(module.backlight(), wiring);
        if (channels.isEmpty()) {
            throw new HardwareException(
                    "nothing drives the backlight of " + module + "; name a PWM channel or a pin for it");
        }
        if (board.isRaspberryPi() && options.bus().isEmpty()) {
            options.pins().withBacklightPwm(channels).refuseClashes();
        }
        return new PwmOutput(board, channels, wiring);
    }

    // The current is stated for each colour, and one output lights all three.
    // A plate is the reverse: three outputs, on a module that is rated as one colour.
    private Milliamps circuit(BacklightOutput output) {
        double colours = module.backlight().isRgb() ? 3 : 1;
        return new Milliamps(circuitOfOneColour().value() * colours / (output.isRgb() ? 3 : 1));
    }

    private Milliamps circuitOfOneColour() {
        return options.wiring().backlightCurrent().orElse(module.backlight().circuit());
    }

    void follow(TemperatureWatch watch) {
        boolean wasOverheated = overheated;
        // A sensor that fails keeps its last good temperature, so the heat that killed it does not light the LED again.
        overheated = watch.temperature().value() > module.hottest().value() - (overheated ? COOLING_DEGREES : 0);
        Celsius assumed = watch.source() == Status.TemperatureSource.FAILED ? module.hottest() : watch.anticipated();
        limit = overheated ? new Milliamps(0) : module.backlight().limitAt(assumed);
        if (overheated && !wasOverheated) {
            lock.warn((isControlled() ? "the backlight is off: " : "") + watch.temperature() + " is above the "
                    + module.hottest() + " that " + module + " is made for");
        }
        if (backlight != null) {
            backlight.limit(limit);
        }
        if (watch.source() == Status.TemperatureSource.MEASURED && !isControlled()) {
            warnOfUnlimitedLed(watch.temperature());
        }
    }

    private boolean isControlled() {
        return backlight != null || options.backlightLevel().isPresent() || isInWiring();
    }

    // The default channel is not claimed unasked, since it may as well drive a fan.
    private void warnOfUnlimitedLed(Celsius temperature) {
        if (!warnedOfUnlimitedLed && circuitOfOneColour().value() > limit.value() * (1 + Dimmer.SWITCH_TOLERANCE)) {
            warnedOfUnlimitedLed = true;
            lock.warn("nothing limits the backlight, which may take only " + limit + " at " + temperature
                    + "; set backlight-pwm, or give it a switch pin");
        }
    }

    Milliamps limit() {
        return limit;
    }

    OptionalDouble level() {
        return backlight != null && backlight.isKnown() ? OptionalDouble.of(backlight.level()) : OptionalDouble.empty();
    }

    Optional<DeratedBacklight> claimed() {
        return Optional.ofNullable(backlight);
    }

    void close() {
        try {
            claimed().ifPresent(DeratedBacklight::finishFade);
        } finally {
            if (output instanceof OwnedOutput owned) {
                owned.close();
            }
        }
    }
}
