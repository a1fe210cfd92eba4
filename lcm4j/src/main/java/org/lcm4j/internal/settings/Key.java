package org.lcm4j.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lcm4j.internal.Spelling;

/** Every setting. Its name is both its key in the file and, after two hyphens, its option. */
public enum Key {
    MODULE("ID", "An id or part number from 'lcmctl modules'; or st7565 or hd44780, with --size."),
    BUS("spi|8080|6800|4bit|8bit|i2c", "The bus. Default: spi, or 4bit for a character module."),
    BACKEND("auto|pi4j|linux|sim", "The board. Default: auto, which is never the simulator."),
    PINS("LIST", "Pins that differ from the default, such as a0=25,reset=5,rw=none."),
    GPIO_CHIP("CHIP", "The chip that plain pin numbers are on, by label, name or path."),
    SPI("BUS.CS", "The SPI device. Default: 0.0."),
    SPI_HZ("HZ", "The SPI clock, such as 8000000 or 8MHz. Default: 4 MHz."),
    I2C("[BUS:]ADDRESS", "The backpack, its address in hex. Default: 1:0x27."),
    LEVEL_SHIFTER("", "Your word that a level shifter guards the pins, so a 5 V module may be read."),
    ROTATE("0|90|180|270", "Turns the picture clockwise."),
    MIRROR("none|horizontal|vertical", "Reflects the picture."),
    INVERSE("", "Swaps dark and light."),
    TRIM("VOLTS", "Offsets the drive voltage, such as +0.15; more gives stronger dots."),
    AMBIENT("CELSIUS", "A fixed temperature. Default: 25 is assumed."),
    SENSOR("SOURCE", "A thermometer: ds18b20, a DS18B20's id, or a hwmon or thermal-zone file."),
    REFRESH("SECONDS", "How often an open display repairs itself, or off. Default: 10."),
    BACKLIGHT_PWM("CHIP:CHANNEL", "The backlight's PWM; three, with commas, for RGB. Default: auto:0."),
    BACKLIGHT_CURRENT("MA", "What your circuit drives at full duty, per colour. Default: the module's figure."),
    BACKLIGHT_ACTIVE_LOW("", "The backlight is lit while its PWM or switch is low."),
    BACKLIGHT_RATED("MA", "The LED's rated current, for a panel that is not from a datasheet."),
    BACKLIGHT_PEAK("MA", "The LED's absolute maximum, where the datasheet gives none."),
    BACKLIGHT_SLOPE("MA", "By how much the LED's limit falls for each degree above 25."),
    SIZE("WIDTHxHEIGHT", "The dots of an st7565 module, or the cells of an hd44780 one."),
    GLASS("positive|negative|yellow-green|blue", "The kind of glass."),
    SUPPLY("VOLTS", "The module's VDD, if it differs from its datasheet's."),
    VOP("VOLTS", "A flat drive voltage in place of the module's curve."),
    CONTROLLER("st7565r|st7565r-indicator|st7565p", "The variant of the graphic controller."),
    BIAS("1/9|1/7", "The graphic controller's bias."),
    BOOSTER("TIMES", "How many times the booster's capacitors multiply VDD, 2 to 6."),
    DIVIDER("GAIN", "1 + Rb/Ra of an external V0 divider (IRS low)."),
    SEGMENTS("normal|reverse", "The ADC direction; change it when the picture is mirrored."),
    COMMONS("normal|reverse", "The COM direction; change it when top and bottom are swapped."),
    COLUMN_OFFSET("DOTS", "The RAM column at the glass's left edge."),
    START_LINE("LINE", "0 to 63; change it when the picture starts partway down."),
    ROM("a00|a02|cyrillic", "A character module's ROM. The SPLC780D's 01 is a00, its 02 cyrillic."),
    SNAPSHOT("FILE", "With the simulator: saves the glass at exit as .png, .pbm or .txt."),
    SOCKET("PATH", "The server's Unix socket, if not in the default place."),
    LCDPROC("[ADDRESS:]PORT", "Has the server speak LCDproc there; on loopback unless an address is given.");

    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final String label;
    private final String help;

    Key(String label, String help) {
        this.label = label;
        this.help = help;
    }

    /** Returns the key with this name, in any letter case and with hyphens or underscores. */
    public static Key named(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException(unknown(name)));
    }

    static Optional<Key> find(String name) {
        String id = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        for (Key key : values()) {
            if (key.id.equals(id)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    static String unknown(String name) {
        List<String> ids = Arrays.stream(values()).map(Key::toString).toList();
        return "there is no setting " + Spelling.quote(name) + "; "
                + Spelling.nearest(name, ids)
                        .map(id -> "did you mean " + id + "?")
                        .orElse("'lcmctl --help' lists them");
    }

    /** Returns what stands for the value in help: a word, the choices between bars, or nothing for a switch. */
    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** Returns whether its option stands alone, and means {@code true}. */
    public boolean isSwitch() {
        return label.isEmpty();
    }

    /** Returns the only values that it takes, in the order of the enum that they stand for; none if it takes others. */
    public List<String> choices() {
        return label.indexOf('|') < 0 ? List.of() : List.of(label.split("\\|", -1));
    }

    @Override
    public String toString() {
        return id;
    }
}
