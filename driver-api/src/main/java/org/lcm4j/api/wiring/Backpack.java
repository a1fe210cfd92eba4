package org.lcm4j.api.wiring;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.text.PlainText;

/**
 * What stands between the I2C bus and a module. Settings, the wiring table, {@code doctor} and {@code setup}
 * know a backpack from its entry here. For one that is not listed, take {@link Wiring#of(Backpack)} of one with the
 * same chip and move its pins.
 */
public final class Backpack {
    private static final int NONE = -1;
    private static final List<Signal> SIGNALS =
            List.of(Signal.RS, Signal.RW, Signal.E, Signal.D4, Signal.D5, Signal.D6, Signal.D7, Signal.BACKLIGHT);

    /** The usual backpack, as YwRobot, DFRobot and SainSmart sell it. */
    public static final Backpack PCF8574 =
            new Backpack("pcf8574", "PCF8574 backpack", Chip.PCF8574, 0x27, List.of(0, 1, 2, 4, 5, 6, 7, 3));

    /** The PCF8574 backpack marked mjkdz or GY-IICLCD. */
    public static final Backpack MJKDZ =
            new Backpack("mjkdz", "mjkdz backpack", Chip.PCF8574, 0x27, List.of(6, 5, 4, 0, 1, 2, 3, 7)).litWhenLow();

    /** Adafruit's I2C/SPI backpack, product 292, on I2C. */
    public static final Backpack MCP23008 = new Backpack(
            "mcp23008", "Adafruit MCP23008 backpack", Chip.MCP23008, 0x20, List.of(1, NONE, 2, 3, 4, 5, 6, 7));

    /** Adafruit's RGB plate with five keys. Bits 0 to 7 are port A, and 8 to 15 port B. */
    public static final Backpack MCP23017 = new Backpack(
                    "mcp23017", "Adafruit MCP23017 RGB plate", Chip.MCP23017, 0x20, List.of(15, 14, 13, 12, 11, 10, 9))
            .litWhenLow()
            .withColoursAndKeys(List.of(6, 7, 8), Map.of("enter", 0, "right", 1, "down", 2, "up", 3, "left", 4));

    /** No backpack at all: the I2C interface of the AiP31068 controller. It has no pins, and must never be read. */
    public static final Backpack AIP31068 =
            new Backpack("aip31068", "Grove or Waveshare LCD (AiP31068)", Chip.AIP31068, 0x3E, List.of());

    /** The I2C interface of the ST7032i character controller. */
    public static final Backpack ST7032 = new Backpack("st7032", "ST7032 LCD", Chip.ST7032, 0x3E, List.of());

    /** The I2C interface of the ST7567S graphic controller. */
    public static final Backpack ST7567S = new Backpack("st7567s", "ST7567S LCD", Chip.ST7567S, 0x3F, List.of());

    private final String id;
    private final String description;
    private final Chip chip;
    private final int usualAddress;
    private final List<Integer> bits;
    private boolean litWhenLow;
    private List<Integer> colourBits = List.of();
    private Map<String, Integer> keyBits = Map.of();

    /** The chip that answers on the bus. Later versions may add more. */
    public enum Chip {
        /** Eight bits and no registers. The PCF8574A differs only in its addresses. */
        PCF8574,
        /** Eight bits. */
        MCP23008,
        /** Sixteen bits. */
        MCP23017,
        /** The display's controller itself. */
        AIP31068,
        /** The display's controller itself. */
        ST7032,
        /** The display's controller itself. */
        ST7567S
    }

    /** The bits are those of {@link #SIGNALS}, in that order. */
    private Backpack(String id, String description, Chip chip, int usualAddress, List<Integer> bits) {
        this.id = id;
        this.description = description;
        this.chip = chip;
        this.usualAddress = usualAddress;
        this.bits = bits;
    }

    private Backpack litWhenLow() {
        litWhenLow = true;
        return this;
    }

    private Backpack withColoursAndKeys(List<Integer> colours, Map<String, Integer> keys) {
        colourBits = colours;
        keyBits = keys;
        return this;
    }

    /** Returns the backpacks that fit any character module, the usual one first. */
    public static List<Backpack> all() {
        return List.of(PCF8574, MJKDZ, MCP23008, MCP23017);
    }

    /** Returns whether this is a controller's own interface, which has no pins. */
    public boolean isBuiltIn() {
        return bits.isEmpty();
    }

    /** Returns the name that settings use. */
    public String id() {
        return id;
    }

    /** Returns a few words for people. */
    public String description() {
        return description;
    }

    /** Returns the chip. */
    public Chip chip() {
        return chip;
    }

    /** Returns every address that its chip can have, the default first. */
    public List<Integer> addresses() {
        return IntStream.concat(IntStream.of(usualAddress), strapped())
                .distinct()
                .boxed()
                .toList();
    }

    /** Returns the addresses that the chip's address pins can give. */
    private IntStream strapped() {
        return switch (chip) {
            case PCF8574 -> IntStream.concat(IntStream.rangeClosed(0x20, 0x27), IntStream.rangeClosed(0x38, 0x3F));
            case MCP23008, MCP23017 -> IntStream.rangeClosed(0x20, 0x27);
            case AIP31068, ST7032 -> IntStream.of(0x3E);
            case ST7567S -> IntStream.rangeClosed(0x3C, 0x3F);
        };
    }

    /** Returns the bits that switch red, green and blue, or nothing where the backlight has one switch or none. */
    public List<Integer> colourBits() {
        return colourBits;
    }

    /** Returns the bit of each key by its name, such as {@code enter}. A key pulls its bit low. */
    public Map<String, Integer> keyBits() {
        return keyBits;
    }

    /** Returns whether its own backlight bits light the LED when they are low. */
    public boolean isLitWhenLow() {
        return litWhenLow;
    }

    Map<Signal, Pin> pins() {
        Map<Signal, Pin> pins = new EnumMap<>(Signal.class);
        for (int i = 0; i < bits.size(); i++) {
            if (bits.get(i) != NONE) {
                pins.put(SIGNALS.get(i), Pin.of(bits.get(i)));
            }
        }
        return pins;
    }

    /** Refuses pins that are not free bits of the port, and an address that the chip cannot have. */
    void check(Map<Signal, Pin> pins, int address) {
        // The PCF8574's many copies, such as the PCA9674, have other addresses too.
        if (chip != Chip.PCF8574 && !addresses().contains(address)) {
            int[] all = strapped().toArray();
            throw new IllegalArgumentException(
                    "the %s cannot be at 0x%02X; use 0x%02X".formatted(description, address, all[0])
                            + (all.length > 1 ? " to 0x%02X".formatted(all[all.length - 1]) : ""));
        }
        int width = chip == Chip.MCP23017 ? 16 : 8;
        pins.forEach((signal, pin) -> {
            int bit = pin.offset().orElse(width);
            if (pin.chip().isPresent() || bit >= width) {
                throw new IllegalArgumentException("on a backpack, " + signal.nameOn(BusKind.I2C)
                        + " must be a bit of its port, 0 to " + (width - 1) + ", not "
                        + PlainText.forTerminal(pin.toString()));
            }
            if (colourBits.contains(bit)
                    || keyBits.containsValue(bit)
                    || (signal == Signal.BACKLIGHT && !colourBits.isEmpty())) {
                throw new IllegalArgumentException("the " + description + " has bits of its own for its backlight and"
                        + " its keys; leave out " + signal.nameOn(BusKind.I2C) + "=" + bit);
            }
        });
    }

    /** Returns the {@link #id}. */
    @Override
    public String toString() {
        return id;
    }
}
