package org.lcm4j.api.module;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;

/**
 * A dot-matrix module with an ST7565R or ST7565P, or one of their {@linkplain GraphicFamily close relatives}.
 *
 * <pre>{@code
 * GraphicModule mine = GraphicModule.builder("mine", 128, 32)
 *         .vop(VopCurve.flat(new Volts(6.4)))
 *         .segments(Direction.REVERSE)
 *         .columnOffset(4)
 *         .build();
 * }</pre>
 */
public final class GraphicModule extends LcdModule {
    private static final int RAM_COLUMNS = 132;
    private static final List<BusKind> BUSES =
            List.of(BusKind.SPI, BusKind.PARALLEL_8080, BusKind.PARALLEL_6800, BusKind.I2C);

    private final Builder values;
    private final VopCurve vop;

    private GraphicModule(Builder values) {
        super(values);
        this.values = values;
        checkBuses();
        // The registers stay as they are at any temperature that a sensor can report, so V0 follows the chip's drift.
        vop = values.volume.isEmpty() ? super.vop() : VopCurve.of(pointAt(-55), pointAt(25), pointAt(125));
    }

    private VopCurve.Point pointAt(double celsius) {
        Celsius temperature = new Celsius(celsius);
        return VopCurve.flat(driveVoltage(values.ratio.orElse(0), values.volume.orElseThrow(), temperature))
                .at(temperature);
    }

    /** Starts to describe a panel of up to 132x64 dots. */
    public static Builder builder(String id, int width, int height) {
        return new Builder(id, width, height);
    }

    /** Starts a variation of this module. */
    public Builder toBuilder() {
        return values.copy();
    }

    @Override
    boolean controllerHas(BusKind bus) {
        return bus != BusKind.I2C || builtInI2c().isPresent();
    }

    @Override
    public Optional<Backpack> builtInI2c() {
        return family() == GraphicFamily.ST7567 ? Optional.of(Backpack.ST7567S) : Optional.empty();
    }

    @Override
    public boolean isTrimmable() {
        return true;
    }

    /** Returns the dots across the glass. */
    public int width() {
        return values.width;
    }

    /** Returns the dots down the glass. */
    public int height() {
        return values.height;
    }

    /** Returns the controller's family. */
    public GraphicFamily family() {
        return values.family;
    }

    /** Returns the variant of an ST7565. The other families count as the ST7565P, since they too lack AC and AD. */
    public GraphicController controller() {
        return values.controller;
    }

    /** Returns the bias. */
    public Bias bias() {
        return values.bias;
    }

    /** Returns how many times the booster multiplies VDD. */
    public int booster() {
        return values.booster;
    }

    @Override
    public VopCurve vop() {
        return vop;
    }

    /** Returns the regulator's ratio, if the panel is described by its registers. */
    public OptionalInt ratio() {
        return values.ratio;
    }

    /** Returns the electronic volume, if the panel is described by its registers. */
    public OptionalInt volume() {
        return values.volume;
    }

    /** Returns the V0 that these registers ask for. With an external divider the ratio has no effect. */
    public Volts driveVoltage(int ratio, int volume, Celsius temperature) {
        double gain = values.externalDivider.orElse(values.family.gain(ratio));
        return new Volts(gain * values.family.reference(temperature) * (99 + volume) / 162);
    }

    /** Returns 1 + Rb/Ra of an external V0 divider, if the circuit has one. */
    public OptionalDouble externalDivider() {
        return values.externalDivider;
    }

    /** Returns the ADC direction in which the picture reads from left to right. */
    public Direction segments() {
        return values.segments;
    }

    /** Returns the COM direction in which the picture stands upright. */
    public Direction commons() {
        return values.commons;
    }

    /** Returns the RAM column that the glass's left edge shows. */
    public int columnOffset() {
        return values.columnOffset;
    }

    /** Returns the start line at which the glass's top edge shows RAM line 0. */
    public int startLine() {
        return values.startLine;
    }

    /** Describes a graphic module. */
    public static final class Builder extends Description<Builder> {
        private final int width;
        private final int height;
        private GraphicFamily family = GraphicFamily.ST7565;
        private GraphicController controller = GraphicController.ST7565P;
        private Bias bias = Bias.ONE_NINTH;
        private int booster = 4;
        private OptionalInt ratio = OptionalInt.empty();
        private OptionalInt volume = OptionalInt.empty();
        private OptionalDouble externalDivider = OptionalDouble.empty();
        private Direction segments = Direction.NORMAL;
        private Direction commons = Direction.REVERSE;
        private int columnOffset;
        private int startLine;

        private Builder(String id, int width, int height) {
            super(id, BUSES, new Volts(3.3), VopCurve.flat(new Volts(9)));
            this.width = Checks.range("a graphic module's width", width, 8, RAM_COLUMNS);
            this.height = Checks.range("a graphic module's height", height, 8, 64);
        }

        /** Sets the controller's family. Unless set, the ST7565. */
        public Builder family(GraphicFamily family) {
            this.family = requireNonNull(family, "family");
            return this;
        }

        /** Sets the variant of an ST7565. Unless set, the ST7565P, whose commands every variant takes. */
        public Builder controller(GraphicController controller) {
            this.controller = requireNonNull(controller, "controller");
            return this;
        }

        /** Sets the bias. Unless set, 1/9. */
        public Builder bias(Bias bias) {
            this.bias = requireNonNull(bias, "bias");
            return this;
        }

        /** Sets how many times the booster's capacitors multiply VDD, 2 to 6. Unless set, 4. */
        public Builder booster(int times) {
            booster = Checks.range("the booster", times, 2, 6);
            return this;
        }

        /** Sets the drive voltage, in place of any ratio and volume. Unless set, a flat 9 V. */
        @Override
        public Builder vop(VopCurve vop) {
            ratio = OptionalInt.empty();
            volume = OptionalInt.empty();
            return super.vop(vop);
        }

        /** Sets the regulator's ratio, 0 to 7, as command 20 to 27 has it. It goes with a {@link #volume}. */
        public Builder ratio(int ratio) {
            this.ratio = OptionalInt.of(Checks.range("the ratio", ratio, 0, 7));
            return this;
        }

        /**
         * Sets the electronic volume, 0 to 63, in place of a {@link #vop}. The controller gets ratio and volume as they
         * are, at every temperature; only a trim moves them.
         */
        public Builder volume(int volume) {
            this.volume = OptionalInt.of(Checks.range("the volume", volume, 0, 63));
            return this;
        }

        /** Says that IRS is low and your own resistors set V0, with this 1 + Rb/Ra. The drive voltage stays. */
        public Builder externalDivider(double gain) {
            if (ratio.isPresent()) {
                vop(build().vop());
            }
            externalDivider = OptionalDouble.of(Checks.range("the divider's 1 + Rb/Ra", gain, 2, 10));
            return this;
        }

        /** Sets the ADC direction; change it when the picture is mirrored. Unless set, normal. */
        public Builder segments(Direction direction) {
            segments = requireNonNull(direction, "direction");
            return this;
        }

        /** Sets the COM direction; change it when top and bottom are swapped. Unless set, reverse. */
        public Builder commons(Direction direction) {
            commons = requireNonNull(direction, "direction");
            return this;
        }

        /** Sets the RAM column at the left edge; a 128-dot glass with reversed segments often needs 4. */
        public Builder columnOffset(int columns) {
            columnOffset = Checks.range("the column offset", columns, 0, RAM_COLUMNS - width);
            return this;
        }

        /** Sets the start line, 0 to 63; change it when the picture starts partway down. */
        public Builder startLine(int line) {
            startLine = Checks.range("the start line", line, 0, 63);
            return this;
        }

        /** Returns the module. Voltages that the controller cannot take are refused when it is opened. */
        public GraphicModule build() {
            if (family != GraphicFamily.ST7565 && controller != GraphicController.ST7565P) {
                throw new IllegalArgumentException(
                        "the controller " + controller + " is a variant of the st7565, and this panel's is " + family);
            }
            if (externalDivider.isPresent() && ratio.isPresent()) {
                throw new IllegalArgumentException(
                        "an external divider takes the place of the ratio; give only a volume");
            }
            if (externalDivider.isEmpty() && ratio.isPresent() != volume.isPresent()) {
                throw new IllegalArgumentException(
                        "ratio and volume make the drive voltage together, and this panel has no "
                                + (ratio.isPresent() ? "volume" : "ratio") + " of its own; give both, or vop");
            }
            return new GraphicModule(copy());
        }
    }
}
