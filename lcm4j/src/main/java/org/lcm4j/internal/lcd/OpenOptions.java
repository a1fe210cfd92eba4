package org.lcm4j.internal.lcd;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.lcm4j.api.BacklightOutput;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Mirror;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.Thermometer;
import org.lcm4j.api.Volts;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.internal.BoardSource;
import org.lcm4j.internal.PinCheck;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.keys.KeyWiring;

/** The choices for opening a display of either kind, as its builder collects them. A display keeps a copy. */
public final class OpenOptions implements Cloneable {
    public final LcdModule module;
    public Wiring wiring;
    public Rotation rotation = Rotation.NONE;
    public Mirror mirror = Mirror.NONE;
    public Polarity polarity;
    public Volts trim = new Volts(0);
    public Lettering lettering = Lettering.NONE;
    public Locale language = Locale.ENGLISH;
    public KeyWiring keys = KeyWiring.NONE;
    public BoardSource board = BoardSource.automatic();
    public boolean isBoardBorrowed;
    public boolean isFromSettings;
    public boolean isForCommand;
    public boolean isForServer;
    public boolean isClaimed;
    public boolean isOnKernelDevices = true;
    public Optional<Bus> bus = Optional.empty();
    public Optional<Celsius> ambient = Optional.empty();
    public Optional<Thermometer> thermometer = Optional.empty();
    public Optional<Duration> refresh = Optional.of(Duration.ofSeconds(10));
    public OptionalDouble backlightLevel = OptionalDouble.empty();
    public Optional<BacklightOutput> backlightOutput = Optional.empty();
    public List<String> warningsAtOpen = List.of();
    public Consumer<String> warnings = Warnings::log;

    /** The base of the public builders, through which the library reaches choices that are not for applications. */
    public static class Holder {
        private final OpenOptions options;

        protected Holder(OpenOptions options) {
            this.options = options;
        }
    }

    public static OpenOptions of(Holder builder) {
        return builder.options;
    }

    public OpenOptions(LcdModule module) {
        this.module = module;
        this.wiring = module.wiring();
        this.polarity = module.glass().polarity();
    }

    public boolean hasBackpackKeys() {
        return bus.isEmpty()
                && wiring.backpack()
                        .filter(backpack -> !backpack.keyBits().isEmpty())
                        .isPresent();
    }

    public PinCheck pins() {
        return PinCheck.of(wiring).with(keys.pins());
    }

    @Override
    public OpenOptions clone() {
        try {
            return (OpenOptions) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
