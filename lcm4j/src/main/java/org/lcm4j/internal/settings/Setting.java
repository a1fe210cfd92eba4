package org.lcm4j.internal.settings;

import static org.lcm4j.internal.settings.ValueType.choice;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcm4j.Settings;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Mirror;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.Thermometer;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.Bias;
import org.lcm4j.api.module.CharacterRom;
import org.lcm4j.api.module.Direction;
import org.lcm4j.api.module.Glass;
import org.lcm4j.api.module.GraphicController;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.keys.KeyWiring;
import org.lcm4j.internal.settings.ValueType.I2cAddress;
import org.lcm4j.internal.settings.ValueType.Size;
import org.lcm4j.internal.settings.ValueType.SpiAddress;
import org.lcm4j.keys.Key;

/**
 * The one definition of each setting. Its key in the file, its option, its help and its completion all follow from it.
 *
 * @param <T> what its value is once it has been read
 */
public final class Setting<T> {
    private static final List<Setting<?>> ALL = new ArrayList<>();
    private static final List<String> TABLES_OF_PAGES = List.of("page", "value");

    public static final Setting<String> DISPLAY = Topic.CONNECTION.add(
            "display", ValueType.DISPLAY, "Which of several displays: the table [display.NAME] of the settings file.");
    public static final Setting<String> MODULE = Topic.CONNECTION.add(
            "module",
            ValueType.MODULE,
            "An id or part number from 'lcmctl modules'; or st7565, st7567, uc1701, hd44780 or st7032, with --size.");
    public static final Setting<BusKind> BUS = Topic.CONNECTION.add(
            "bus",
            choice(BusKind.values()),
            "The bus. Default: spi, or 4bit for a character module; i2c with --i2c or --backpack.");
    public static final Setting<Backend> BACKEND = Topic.CONNECTION.add(
            "backend", choice(Backend.values()), "The board. Default: auto, which is never the simulator.");
    public static final Setting<PinList> PINS = Topic.CONNECTION.add(
            "pins", ValueType.PINS, "Pins that differ from the default, such as a0=25,reset=5,rw=none.");
    public static final Setting<String> GPIO_CHIP = Topic.CONNECTION.add(
            "gpio-chip", ValueType.CHIP, "The chip that plain pin numbers are on, by label, name or path.");
    public static final Setting<SpiAddress> SPI =
            Topic.CONNECTION.add("spi", ValueType.SPI, "The SPI device. Default: 0.0.");
    public static final Setting<Integer> SPI_HZ =
            Topic.CONNECTION.add("spi-hz", ValueType.HERTZ, "The SPI clock, such as 8000000 or 8MHz. Default: 4 MHz.");
    public static final Setting<I2cAddress> I2C = Topic.CONNECTION.add(
            "i2c", ValueType.I2C, "The address, in hex. Default: 1:0x27, 1:0x20 for an MCP chip, or the module's own.");
    public static final Setting<Backpack> BACKPACK = Topic.CONNECTION.add(
            "backpack", choice(Backpack.all().toArray(new Backpack[0])), "The I2C backpack. Default: pcf8574.");
    public static final Setting<Integer> I2C_HZ = Topic.CONNECTION.add(
            "i2c-hz", ValueType.HERTZ, "The I2C bus's clock, such as 400kHz, where the kernel does not tell it.");
    public static final Setting<Boolean> LEVEL_SHIFTER = Topic.CONNECTION.add(
            "level-shifter",
            ValueType.SWITCH,
            "Your word that a level shifter guards the pins, so a 5 V module may be read.");

    public static final Setting<Rotation> ROTATE =
            Topic.PICTURE.add("rotate", choice(Rotation.values(), "0|90|180|270"), "Turns the picture clockwise.");
    public static final Setting<Mirror> MIRROR =
            Topic.PICTURE.add("mirror", choice(Mirror.values()), "Reflects the picture.");
    public static final Setting<Boolean> INVERSE =
            Topic.PICTURE.add("inverse", ValueType.SWITCH, "Swaps dark and light.");
    public static final Setting<Volts> TRIM = Topic.PICTURE.add(
            "trim", ValueType.VOLTS, "Offsets the drive voltage, such as +0.15; more gives stronger dots.");

    public static final Setting<Celsius> AMBIENT = Topic.BACKLIGHT.add(
            "ambient",
            ValueType.CELSIUS,
            "The warmest that the module gets. With no sensor either, the backlight is held to its limit at the hottest.");
    public static final Setting<Thermometer> SENSOR = Topic.BACKLIGHT.add(
            "sensor", ValueType.SENSOR, "A thermometer: ds18b20, a DS18B20's id, or a hwmon or thermal-zone file.");
    public static final Setting<Duration> REFRESH = Topic.CONNECTION.add(
            "refresh", ValueType.PERIOD, "How often an open display repairs itself, or off. Default: 10.");
    public static final Setting<List<PwmChannel>> BACKLIGHT_PWM = Topic.BACKLIGHT.add(
            "backlight-pwm", ValueType.PWM, "The backlight's PWM; three, with commas, for RGB. Default: auto:0.");
    public static final Setting<Milliamps> BACKLIGHT_CURRENT = Topic.BACKLIGHT.add(
            "backlight-current",
            ValueType.MILLIAMPS,
            "What your circuit drives at full duty, per colour. Default: the module's figure.");
    public static final Setting<Boolean> BACKLIGHT_ACTIVE_LOW = Topic.BACKLIGHT.add(
            "backlight-active-low", ValueType.SWITCH, "The backlight is lit while its PWM or switch is low.");
    public static final Setting<Milliamps> BACKLIGHT_RATED = Topic.BACKLIGHT.add(
            "backlight-rated",
            ValueType.MILLIAMPS,
            "The LED's rated current, for a panel that is not from a datasheet.");
    public static final Setting<Milliamps> BACKLIGHT_PEAK = Topic.BACKLIGHT.add(
            "backlight-peak", ValueType.MILLIAMPS, "The LED's absolute maximum, where the datasheet gives none.");
    public static final Setting<Milliamps> BACKLIGHT_SLOPE = Topic.BACKLIGHT.add(
            "backlight-slope", ValueType.MILLIAMPS, "By how much the LED's limit falls for each degree above 25.");

    public static final Setting<Size> SIZE =
            Topic.PANEL.add("size", ValueType.SIZE, "The dots or cells of a panel that is named by its controller.");
    public static final Setting<Glass> GLASS = Topic.PANEL.add(
            "glass", choice(Glass.values(), "positive|negative|yellow-green|blue"), "The kind of glass.");
    public static final Setting<Volts> SUPPLY =
            Topic.PANEL.add("supply", ValueType.VOLTS, "The module's VDD, if it differs from its datasheet's.");
    public static final Setting<Volts> VOP =
            Topic.PANEL.add("vop", ValueType.VOLTS, "A flat drive voltage in place of the module's curve.");
    public static final Setting<Integer> RATIO = Topic.CONTROLLER.add(
            "ratio", ValueType.RATIO, "The regulator's ratio register. With volume, in place of vop.");
    public static final Setting<Integer> VOLUME = Topic.CONTROLLER.add(
            "volume", ValueType.VOLUME, "The electronic volume register, which many drivers call contrast.");
    public static final Setting<GraphicController> CONTROLLER = Topic.CONTROLLER.add(
            "controller",
            choice(GraphicController.values(), "st7565r|st7565r-indicator|st7565p"),
            "The variant of the graphic controller.");
    public static final Setting<Bias> BIAS =
            Topic.CONTROLLER.add("bias", choice(Bias.values(), "1/9|1/7"), "The graphic controller's bias.");
    public static final Setting<Integer> BOOSTER = Topic.CONTROLLER.add(
            "booster", ValueType.whole("TIMES"), "How many times the booster's capacitors multiply VDD, 2 to 6.");
    public static final Setting<Double> DIVIDER =
            Topic.CONTROLLER.add("divider", ValueType.GAIN, "1 + Rb/Ra of an external V0 divider (IRS low).");
    public static final Setting<Direction> SEGMENTS = Topic.CONTROLLER.add(
            "segments", choice(Direction.values()), "The ADC direction; change it when the picture is mirrored.");
    public static final Setting<Direction> COMMONS = Topic.CONTROLLER.add(
            "commons", SEGMENTS.type, "The COM direction; change it when top and bottom are swapped.");
    public static final Setting<Integer> COLUMN_OFFSET =
            Topic.CONTROLLER.add("column-offset", ValueType.whole("DOTS"), "The RAM column at the glass's left edge.");
    public static final Setting<Integer> START_LINE = Topic.CONTROLLER.add(
            "start-line", ValueType.whole("LINE"), "0 to 63; change it when the picture starts partway down.");
    public static final Setting<CharacterRom> ROM = Topic.PANEL.add(
            "rom",
            choice(CharacterRom.values(), "a00|a02|cyrillic|0b|0d"),
            "A character module's ROM. The SPLC780D's 01 is a00, its 02 cyrillic, its 03 the ST7066's 0b.");

    public static final Setting<List<Integer>> START_UP = Topic.PANEL.add(
            "start-up",
            ValueType.BYTES,
            "Commands in hex that follow the usual start-up, such as 'a2 a0 c8'. They are not checked.");

    public static final Setting<Lettering> GLYPH = Topic.TEXT.add(
            "glyph",
            ValueType.GLYPHS,
            "Characters with 5x8 dots of your own, each as eight rows, such as '♥=0 10 31 31 14 4 0 0'.");
    public static final Setting<Path> FALLBACK_FONT = Topic.TEXT.add(
            "fallback-font", ValueType.path("FILE"), "A font for the characters that the built-in ones lack.");
    public static final Setting<Locale> LANGUAGE = Topic.TEXT.add(
            "language",
            ValueType.LANGUAGE,
            "The menus' own words and numbers: de, en, es, fr, ja, pl or ru. Default: en.");
    public static final Setting<Map<Key, KeyWiring.ButtonWire>> BUTTONS = Topic.KEYS.add(
            "buttons",
            ValueType.BUTTONS,
            "Buttons to ground, such as up=20,down=21,enter=22,escape=23; also left, right and menu. One to 3.3 V is enter=22:high.");
    public static final Setting<Duration> LONG_PRESS =
            Topic.KEYS.add("long-press", ValueType.HOLD, "How long a key is held for a long press. Default: 1.");
    public static final Setting<Integer> ENCODER_STEPS = Topic.KEYS.add(
            "encoder-steps",
            choice(new Integer[] {1, 2, 4}, "1|2|4"),
            "The knob's edges from one detent to the next. Default: 4.");
    public static final Setting<List<Pin>> ENCODER = Topic.KEYS.add(
            "encoder", ValueType.ENCODER, "The two pins of a knob. Swap them if it turns the wrong way.");
    public static final Setting<List<Path>> INPUT = Topic.KEYS.add(
            "input", ValueType.DEVICES, "A Linux input device, such as /dev/input/event0; several, with commas.");

    public static final Setting<Path> SNAPSHOT = Topic.CONNECTION.add(
            "snapshot", ValueType.SNAPSHOT, "With the simulator: saves the glass at exit as .png, .pbm or .txt.");
    public static final Setting<Path> SOCKET = Topic.SERVER.add(
            "socket", ValueType.path("PATH"), "The server's Unix socket, if not in the default place.");
    public static final Setting<String> LCDPROC = Topic.SERVER.add(
            "lcdproc", ValueType.PORT, "Has the server speak LCDproc there; on loopback unless an address is given.");
    public static final Setting<Charset> LCDPROC_ENCODING = Topic.SERVER.add(
            "lcdproc-encoding",
            ValueType.CHARSET,
            "What LCDproc's clients send, such as koi8-r. Default: UTF-8, and otherwise Latin-1.");
    public static final Setting<String> HTTP = Topic.SERVER.add(
            "http", ValueType.PORT, "Has the server speak HTTP there; on loopback unless an address is given.");
    public static final Setting<Path> HTTP_TOKEN_FILE = Topic.SERVER.add(
            "http-token-file",
            ValueType.path("FILE"),
            "Holds the token that HTTP asks for. Any address but loopback needs one.");
    public static final Setting<String> PAGES = Topic.SERVER.add(
            "pages",
            choice(new String[] {"system"}),
            "Has the server show the clock, the address and the load, after any pages of the file.");
    public static final Setting<String> HELLO =
            Topic.SERVER.add("hello", ValueType.LINES, "What the server shows when it starts.");
    public static final Setting<String> GOODBYE =
            Topic.SERVER.add("goodbye", ValueType.LINES, "What the server shows when it stops.");
    public static final Setting<OnExit> ON_EXIT = Topic.SERVER.add(
            "on-exit", choice(OnExit.values()), "What the server leaves when it stops. Default: keep.");
    public static final Setting<Duration> IDLE = Topic.SERVER.add(
            "idle",
            ValueType.IDLE,
            "Turns the backlight off that long after the last key or --for message. Default: off.");

    /** What a setting is about. The picture and the controller are those of a graphic module. */
    public enum Topic {
        CONNECTION,
        PICTURE,
        BACKLIGHT,
        PANEL,
        CONTROLLER,
        TEXT,
        KEYS,
        SERVER;

        private <T> Setting<T> add(String name, ValueType<T> type, String help) {
            Setting<T> setting = new Setting<>(name, this, type, help);
            ALL.add(setting);
            return setting;
        }
    }

    /** The values of {@code backend}. */
    public enum Backend {
        AUTO,
        PI4J,
        LINUX,
        SIM
    }

    /** The values of {@code on-exit}. */
    public enum OnExit {
        KEEP,
        CLEAR,
        POWER_DOWN
    }

    private final String name;
    private final Topic topic;
    private final ValueType<T> type;
    private final String help;

    private Setting(String name, Topic topic, ValueType<T> type, String help) {
        this.name = name;
        this.topic = topic;
        this.type = type;
        this.help = help;
    }

    public static List<Setting<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    /** Returns the setting with this name, in any letter case and with hyphens or underscores. */
    public static Setting<?> named(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException(unknown(name)));
    }

    /** Returns whether a key of the file is one of the tables that only the pages read. */
    public static boolean isOfPages(String key) {
        return TABLES_OF_PAGES.contains(key.toLowerCase(Locale.ROOT));
    }

    static Optional<Setting<?>> find(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        for (Setting<?> setting : ALL) {
            if (setting.name.equals(wanted)) {
                return Optional.of(setting);
            }
        }
        return Optional.empty();
    }

    static String unknown(String name) {
        return "there is no setting " + Spelling.quote(name) + "; "
                + Spelling.nearest(
                                name,
                                Stream.concat(ALL.stream().map(Setting::toString), TABLES_OF_PAGES.stream())
                                        .toList())
                        .map(nearest -> "did you mean " + nearest + "?")
                        .orElse("'lcmctl --help' lists them");
    }

    /** Returns its value, if it is set. */
    public Optional<T> in(Settings settings) {
        return SettingValues.of(settings).get(this);
    }

    /** Returns its value as a user would write it, if it is set. */
    public Optional<String> text(Settings settings) {
        return SettingValues.of(settings).text(this);
    }

    public boolean isSet(Settings settings) {
        return in(settings).isPresent();
    }

    /** Returns whether an option or a program set it, rather than the file. */
    public boolean isOption(Settings settings) {
        return SettingValues.of(settings).isOption(this);
    }

    /** Sets a setting that is a number, a word or a switch. Any other is {@linkplain #parse parsed}. */
    public Settings set(Settings settings, T value) {
        return parse(settings, type.print(value));
    }

    /** Sets it to what a user typed. */
    public Settings parse(Settings settings, String text) {
        return settings.with(name, text);
    }

    /** Makes it in the second settings what it is in the first, set or not. */
    public Settings copy(Settings from, Settings to) {
        return text(from).map(text -> parse(to, text)).orElseGet(() -> unset(to));
    }

    public Settings unset(Settings settings) {
        return settings.without(name);
    }

    public Topic topic() {
        return topic;
    }

    /** Returns whether it gives a figure of one type of module or of its LED, which would be wrong for any other. */
    public boolean describesModule() {
        return topic == Topic.PANEL
                || topic == Topic.CONTROLLER
                || List.of(TRIM, BACKLIGHT_CURRENT, BACKLIGHT_RATED, BACKLIGHT_PEAK, BACKLIGHT_SLOPE)
                        .contains(this);
    }

    public ValueType<T> type() {
        return type;
    }

    String help() {
        return help;
    }

    /** Returns whether its option stands alone, and means {@code true}. */
    public boolean isSwitch() {
        return type.label().isEmpty();
    }

    @Override
    public String toString() {
        return name;
    }
}
