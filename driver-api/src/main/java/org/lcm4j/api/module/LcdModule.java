package org.lcm4j.api.module;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;

/** What is known of a module of either kind. Immutable; a builder describes another panel or varies a known one. */
public abstract sealed class LcdModule permits GraphicModule, CharacterModule {
    private static final Celsius COLDEST = new Celsius(-20);
    private static final Celsius HOTTEST = new Celsius(70);

    // A copy of the builder, which nothing else can reach and so never changes.
    private final Description<?> values;

    LcdModule(Description<?> values) {
        this.values = values;
    }

    /** Refuses a description that leaves the module no bus. */
    final void checkBuses() {
        if (buses().isEmpty()) {
            throw new IllegalArgumentException("the controller of " + this + " has none of the buses " + values.buses);
        }
    }

    /** Returns the short name that settings use. */
    public final String id() {
        return values.id;
    }

    /** Returns who makes it; empty if that is not known. */
    public final String maker() {
        return values.maker;
    }

    /** Returns the maker's part number. */
    public final String partNumber() {
        return values.partNumber;
    }

    /** Returns whether these figures come from the module's datasheet. */
    public final boolean isFromDatasheet() {
        return values.fromDatasheet;
    }

    /** Returns the buses that it has, the default first. */
    public final List<BusKind> buses() {
        return values.buses.stream().filter(this::controllerHas).toList();
    }

    abstract boolean controllerHas(BusKind bus);

    /** Returns the controller's own I2C interface, if it has one. */
    public abstract Optional<Backpack> builtInI2c();

    /** Returns whether the controller sets the drive voltage, so that the module takes a trim. */
    public abstract boolean isTrimmable();

    /** Returns VDD, which decides the bus timing. */
    public final Volts supply() {
        return values.supply;
    }

    /** Returns the drive voltage that the glass wants. */
    public VopCurve vop() {
        return values.vop;
    }

    /** Returns the bottom of the operating range. */
    public final Celsius coldest() {
        return COLDEST;
    }

    /** Returns the top of the operating range. */
    public final Celsius hottest() {
        return HOTTEST;
    }

    /** Returns what the backlight may take. */
    public final LedRating backlight() {
        return values.backlight;
    }

    /** Returns the kind of glass. */
    public final Glass glass() {
        return values.glass;
    }

    /** Returns the grid of dots. */
    public final DotPitch dotPitch() {
        return values.dotPitch;
    }

    /** Returns the names of the module's pins from pin 1 on; empty if they are not known. */
    public final List<String> pinout() {
        return values.pinout;
    }

    /** Returns the command bytes that follow the driver's own settings, at the start and in every repair. */
    public final List<Integer> startUpCommands() {
        return values.startUpCommands;
    }

    /** Returns the default wiring of this module's first bus. */
    public final Wiring wiring() {
        return wiring(buses().get(0));
    }

    /** Returns this module's default wiring on a bus: the bus's own, and whatever more this module needs. */
    public final Wiring wiring(BusKind bus) {
        Wiring usual =
                builtInI2c().filter(own -> bus == BusKind.I2C).map(Wiring::of).orElse(Wiring.of(bus));
        return complete(values.ownWiring.filter(own -> own.bus() == bus).orElse(usual));
    }

    /** Returns this module's default wiring behind a backpack. */
    public final Wiring wiring(Backpack backpack) {
        return complete(Wiring.of(backpack));
    }

    /** Adds the pins that this module needs and its bus does not. */
    Wiring complete(Wiring wiring) {
        return wiring;
    }

    @Override
    public final String toString() {
        return values.id;
    }

    /**
     * What the builders of both kinds share.
     *
     * @param <B> the builder itself
     */
    public abstract static sealed class Description<B extends Description<B>> implements Cloneable
            permits GraphicModule.Builder, CharacterModule.Builder {
        private final String id;
        private final List<BusKind> controllerBuses;
        private String maker = "";
        private String partNumber;
        private boolean fromDatasheet;
        private List<BusKind> buses;
        private Volts supply;
        private VopCurve vop;
        private LedRating backlight = LedRating.of(new Milliamps(20));
        private Glass glass = Glass.FSTN_POSITIVE;
        private DotPitch dotPitch = new DotPitch(0.4, 0.4, 0.03);
        private List<String> pinout = List.of();
        private List<Integer> startUpCommands = List.of();
        private Optional<Wiring> ownWiring = Optional.empty();

        Description(String id, List<BusKind> buses, Volts supply, VopCurve vop) {
            if (id.isBlank()) {
                throw new IllegalArgumentException("a module needs an id");
            }
            this.id = id;
            this.partNumber = id;
            this.controllerBuses = buses;
            this.buses = buses;
            this.supply = supply;
            this.vop = vop;
        }

        @SuppressWarnings("unchecked") // Each of the two builders is its own B.
        private B self() {
            return (B) this;
        }

        /** Every field is immutable, so a shallow copy is a whole one. */
        @SuppressWarnings("unchecked")
        final B copy() {
            try {
                return (B) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }

        /** Names the maker and the part. */
        public final B part(String maker, String partNumber) {
            requireNonNull(partNumber, "partNumber");
            this.maker = requireNonNull(maker, "maker");
            this.partNumber = partNumber;
            return self();
        }

        /** Marks the figures as the datasheet's own. */
        public final B fromDatasheet() {
            fromDatasheet = true;
            return self();
        }

        /** Lists the buses that the module brings out, the default first. Unless set, all of its controller's. */
        public final B buses(BusKind... buses) {
            if (buses.length == 0 || !controllerBuses.containsAll(List.of(buses))) {
                throw new IllegalArgumentException("the buses of " + id + " must be some of " + controllerBuses);
            }
            this.buses = List.of(buses);
            return self();
        }

        /** Sets VDD. Unless set, 3.3 V for a graphic module and 5 V for a character one. */
        public final B supply(Volts supply) {
            this.supply = requireNonNull(supply, "supply");
            return self();
        }

        /** Sets the drive voltage. Unless set, a flat 9 V for a graphic module and 4.4 V for a character one. */
        public B vop(VopCurve vop) {
            this.vop = requireNonNull(vop, "vop");
            return self();
        }

        /** Sets what the backlight may take. Unless set, 20 mA, which is what a single LED takes. */
        public final B backlight(LedRating backlight) {
            this.backlight = requireNonNull(backlight, "backlight");
            return self();
        }

        /** Sets the kind of glass. Unless set, positive FSTN. */
        public final B glass(Glass glass) {
            this.glass = requireNonNull(glass, "glass");
            return self();
        }

        /** Sets the grid of dots. */
        public final B dotPitch(DotPitch dotPitch) {
            this.dotPitch = requireNonNull(dotPitch, "dotPitch");
            return self();
        }

        /** Names the module's pins, from pin 1 on. */
        public final B pinout(List<String> names) {
            pinout = List.copyOf(names);
            return self();
        }

        /** Sets the default wiring of one bus, for a module that is built onto a board such as a HAT. */
        public final B wiring(Wiring wiring) {
            ownWiring = Optional.of(wiring);
            return self();
        }

        /**
         * Gives up to 256 command bytes that follow the driver's own settings, and so override them. They are sent at
         * the start and in every repair, unchecked: a wrong one can drive the glass beyond its rating.
         */
        public final B startUpCommands(int... commands) {
            Checks.range("the number of start-up commands", commands.length, 0, 256);
            startUpCommands = Arrays.stream(commands)
                    .mapToObj(command -> Checks.range("a start-up command", command, 0, 0xFF))
                    .toList();
            return self();
        }
    }
}
