package org.lcm4j.internal.settings;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Thermometer;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.keys.KeyWiring;
import org.lcm4j.keys.Key;
import org.lcm4j.sim.internal.render.Snapshot;

/**
 * How a kind of value is written and read.
 *
 * @param label what stands for the value in help: a word, the choices between bars, or nothing for a switch
 * @param form how a settings file holds it
 * @param parser refuses text that is wrong by itself; choices need none
 * @param constants what its choices stand for, if it has choices
 */
public record ValueType<T>(
        String label, Form form, @Nullable Function<String, T> parser, List<T> constants) {
    private static final int MAX_LENGTH = 4096;
    // The SPLC780D's ROMs go by numbers too, and a turn may be given anticlockwise.
    private static final Map<String, String> SYNONYMS =
            Map.of("01", "a00", "02", "cyrillic", "03", "0b", "-90", "270", "-180", "180", "-270", "90", "360", "0");

    static final ValueType<Boolean> SWITCH = of("", Form.SWITCH, Quantities::onOrOff);
    static final ValueType<String> MODULE = of("ID", Form.NAME, ModuleNames::id);
    static final ValueType<PinList> PINS = of("LIST", Form.TABLE, PinList::parse);
    static final ValueType<SpiAddress> SPI = of("BUS.CS", Form.TEXT, SpiAddress::parse);
    static final ValueType<I2cAddress> I2C = of("[BUS:]ADDRESS", Form.TEXT, I2cAddress::parse);
    static final ValueType<Integer> HERTZ = of("HZ", Form.NUMBER, Quantities::hertz);
    static final ValueType<Volts> VOLTS = of("VOLTS", Form.NUMBER, text -> new Volts(Quantities.volts(text)));
    static final ValueType<Celsius> CELSIUS = of("CELSIUS", Form.NUMBER, text -> new Celsius(Quantities.celsius(text)));
    static final ValueType<Milliamps> MILLIAMPS = of("MA", Form.NUMBER, Quantities::milliamps);
    static final ValueType<Double> GAIN = of("GAIN", Form.NUMBER, Quantities::plain);
    static final ValueType<Integer> RATIO =
            of("0..7", Form.NUMBER, text -> Quantities.register(text, 7, "4, for command 0x24 or a gain of 5.0"));
    static final ValueType<Integer> VOLUME =
            of("0..63", Form.NUMBER, text -> Quantities.register(text, 63, "40 or 0x28, for u8g2's contrast of 160"));
    static final ValueType<Duration> PERIOD = of("SECONDS", Form.NUMBER, Quantities::period);
    static final ValueType<Size> SIZE = of("WIDTHxHEIGHT", Form.TEXT, Size::parse);
    static final ValueType<Thermometer> SENSOR = of("SOURCE", Form.TEXT, ValueType::thermometer);
    static final ValueType<List<PwmChannel>> PWM = list("CHIP:CHANNEL", ValueType::pwm);
    static final ValueType<Path> SNAPSHOT = of("FILE", Form.TEXT, ValueType::snapshot);
    static final ValueType<String> PORT = of("[ADDRESS:]PORT", Form.NUMBER, ValueType::port);

    static final ValueType<String> CHIP = of("CHIP", Form.NUMBER, Function.identity());
    static final ValueType<String> DISPLAY = of("NAME", Form.NAME, text -> text.toLowerCase(Locale.ROOT));
    static final ValueType<String> LINES = of("TEXT", Form.LINES, Function.identity());
    static final ValueType<Duration> IDLE = of("SECONDS", Form.NUMBER, ValueType::idle);
    static final ValueType<List<Integer>> BYTES = of("BYTES", Form.LIST, Quantities::bytes);
    static final ValueType<Lettering> GLYPHS = of("LIST", Form.TABLE, TextSettings::glyphs);
    static final ValueType<Locale> LANGUAGE = of("LANGUAGE", Form.TEXT, TextSettings::language);
    static final ValueType<Charset> CHARSET = of("CHARSET", Form.TEXT, TextSettings::charset);
    static final ValueType<Duration> HOLD =
            of("SECONDS", Form.NUMBER, text -> KeyWiring.checkedHold(Quantities.period(text)));
    static final ValueType<Map<Key, KeyWiring.ButtonWire>> BUTTONS = of("LIST", Form.TABLE, PinList::buttons);
    static final ValueType<List<Pin>> ENCODER = of("A,B", Form.LIST, PinList::encoder);
    static final ValueType<List<Path>> DEVICES = list("DEVICE", ValueType::toPath);

    /** How a settings file holds a value. */
    enum Form {
        SWITCH,
        /** Without quotes, where that reads back as the same text. */
        NUMBER,
        TEXT,
        /** Text for the glass, in which spaces and line ends count. */
        LINES,
        /** Text that is kept in its usual spelling, however it was typed. */
        NAME,
        /** Items with commas between them, or an array. */
        LIST,
        /** Pairs such as {@code a0=25}: a list, or a table. */
        TABLE
    }

    /** An SPI device. */
    public record SpiAddress(int bus, int chipSelect) {
        private static SpiAddress parse(String text) {
            String[] numbers = withoutPrefix(text, "/dev/spidev").split("\\.", -1);
            if (numbers.length != 2 || !Decimals.isWhole(numbers[0]) || !Decimals.isWhole(numbers[1])) {
                throw Quantities.refusal(text, "a bus and a chip select, such as 0.0");
            }
            return new SpiAddress(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
        }
    }

    /** An I2C device, on the default bus unless one was given. */
    public record I2cAddress(OptionalInt bus, int address) {
        /** The address is hex with or without its 0x, since i2cdetect prints it without. */
        private static I2cAddress parse(String text) {
            int colon = text.indexOf(':');
            try {
                return new I2cAddress(
                        colon < 0
                                ? OptionalInt.empty()
                                : OptionalInt.of(Integer.parseInt(
                                        text.substring(0, colon).strip())),
                        Integer.parseInt(withoutPrefix(text.substring(colon + 1), "0x"), 16));
            } catch (NumberFormatException e) {
                throw Quantities.refusal(text, "an address, or a bus and an address, such as 1:0x27");
            }
        }
    }

    /** A panel's size, in dots or in cells. */
    public record Size(int width, int height) {
        private static Size parse(String text) {
            String[] sides = text.toLowerCase(Locale.ROOT).replace('×', 'x').split("x", -1);
            if (sides.length != 2) {
                throw Quantities.refusal(text, "a size, such as 128x32");
            }
            return new Size(Quantities.whole(sides[0]), Quantities.whole(sides[1]));
        }
    }

    private static <T> ValueType<T> of(String label, Form form, Function<String, T> parser) {
        return new ValueType<>(label, form, parser, List.of());
    }

    static ValueType<Integer> whole(String label) {
        return of(label, Form.NUMBER, Quantities::whole);
    }

    static ValueType<Path> path(String label) {
        return of(label, Form.TEXT, ValueType::toPath);
    }

    private static <T> ValueType<List<T>> list(String label, Function<String, T> item) {
        return of(
                label,
                Form.LIST,
                text -> Stream.of(text.split(",", -1))
                        .map(String::strip)
                        .filter(word -> !word.isEmpty())
                        .map(item)
                        .toList());
    }

    /** Takes each constant's own name. */
    static <E> ValueType<E> choice(E[] constants) {
        StringJoiner words = new StringJoiner("|");
        for (E constant : constants) {
            words.add(String.valueOf(constant).toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        return new ValueType<>(words.toString(), Form.TEXT, null, List.of(constants));
    }

    /** Takes a word for each constant, between bars. */
    static <E> ValueType<E> choice(E[] constants, String words) {
        return new ValueType<>(words, Form.NUMBER, null, List.of(constants));
    }

    T parse(String text) {
        if (parser != null) {
            return parser.apply(text);
        }
        // 4-bit is 4bit.
        String word = text.toLowerCase(Locale.ROOT)
                .replace('_', '-')
                .replace(' ', '-')
                .replace("-bit", "bit");
        int index = choices().indexOf(SYNONYMS.getOrDefault(word, word));
        if (index < 0) {
            throw new IllegalArgumentException(Spelling.quote(text) + " is not one of " + String.join(", ", choices()));
        }
        return constants.get(index);
    }

    /** Returns the only words that it takes; none if it takes others. */
    public List<String> choices() {
        return constants.isEmpty() ? List.of() : List.of(label.split("\\|", -1));
    }

    /** Returns typed text without the space around it, and refuses what no value may be. */
    String trimmed(String typed) {
        if (typed.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a value may have " + MAX_LENGTH + " characters at most");
        }
        if (form == Form.LINES) {
            return typed;
        }
        String text = typed.replace('\u00a0', ' ').strip();
        if (text.isEmpty()) {
            throw new IllegalArgumentException(
                    "a value is missing; expected " + (form == Form.SWITCH ? "true or false" : label));
        }
        if (!PlainText.forTerminal(text).equals(text)) {
            throw new IllegalArgumentException(Spelling.quote(text) + " holds an invisible character; type it again");
        }
        return text;
    }

    /** Returns the text to keep for a value: a number stays as it was typed, and a word gets its usual spelling. */
    String kept(String typed, T value) {
        boolean isWord = !constants.isEmpty() || form == Form.SWITCH || form == Form.NAME;
        // A name such as "1602 I2C" also tells the bus, which its id would lose.
        return isWord && !(label.equals(MODULE.label) && ModuleNames.namesI2c(typed)) ? print(value) : typed;
    }

    public String print(T value) {
        if (value instanceof Volts volts) {
            return Decimals.of(volts.value(), 3);
        }
        return constants.isEmpty() ? String.valueOf(value) : choices().get(constants.indexOf(value));
    }

    private static PwmChannel pwm(String text) {
        int colon = text.lastIndexOf(':');
        String channel = text.substring(colon + 1).strip();
        if (colon < 0 || !Decimals.isWhole(channel)) {
            throw Quantities.refusal(text, "a chip and a channel, such as 0:0 or auto:1");
        }
        return new PwmChannel(withoutPrefix(text.substring(0, colon), "pwmchip"), Integer.parseInt(channel));
    }

    private static Thermometer thermometer(String text) {
        if (text.equalsIgnoreCase("ds18b20")) {
            return Thermometer.ds18b20();
        }
        return text.startsWith("28-") ? Thermometer.ds18b20(text) : Thermometer.file(toPath(text));
    }

    private static Path snapshot(String text) {
        Snapshot.of(toPath(text));
        return toPath(text);
    }

    private static Duration idle(String text) {
        Duration time = Quantities.period(text);
        Checks.range("the seconds", time.toNanos() / 1e9, 0, 86_400);
        return time;
    }

    private static String port(String text) {
        Checks.range("the port", Quantities.whole(text.substring(text.lastIndexOf(':') + 1)), 0, 65_535);
        return text;
    }

    /** Returns the file with this name, or says why the locale cannot spell it. */
    public static Path toPath(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException(
                    Spelling.quote(text) + " cannot be a path in this locale; set LC_ALL=C.UTF-8", e);
        }
    }

    private static String withoutPrefix(String text, String prefix) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        return lower.startsWith(prefix) ? lower.substring(prefix.length()) : lower;
    }
}
