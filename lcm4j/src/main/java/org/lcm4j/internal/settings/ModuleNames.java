package org.lcm4j.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lcm4j.Modules;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.Spelling;

/** Finds a module by any of the names that sellers and tutorials give it. */
public final class ModuleNames {
    private static final String HD44780 = "hd44780";
    static final String ST7032 = "st7032";

    private ModuleNames() {}

    /** Returns the ids that name a controller, and need a size. */
    public static List<String> controllers() {
        return Stream.concat(Stream.of(GraphicFamily.values()).map(String::valueOf), Stream.of(HD44780, ST7032))
                .toList();
    }

    /** Returns the id of a module or of a controller. */
    static String id(String name) {
        String bare = controller(Spelling.bare(name));
        return controllers().contains(bare) ? bare : find(name, Modules.all()).id();
    }

    static boolean namesI2c(String name) {
        return Spelling.bare(name).contains("i2c");
    }

    private static String controller(String bare) {
        return switch (bare) {
            case "st7565r", "st7565p", "st7567a", "st7567s", "uc1701x", "st7032i" ->
                bare.substring(0, bare.length() - 1);
            case "hd44780u", "splc780", "splc780d", "ks0066", "st7066", "st7066u" -> HD44780;
            default -> bare;
        };
    }

    /** Returns the module with this id, part number or usual name, or refuses it with the nearest. */
    public static LcdModule find(String name, List<LcdModule> modules) {
        String bare = Spelling.bare(name.replace('×', 'x').replace('*', 'x'));
        for (LcdModule module : modules) {
            if (bare.equals(Spelling.bare(module.id()))
                    || bare.equals(Spelling.bare(module.partNumber()))
                    || bare.equals(Spelling.bare(module.maker() + module.partNumber()))) {
                return module;
            }
        }
        String meant = usualName(bare);
        return modules.stream()
                .filter(module -> module.id().equals(meant))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no module " + Spelling.quote(name) + "; " + remedy(name, modules)));
    }

    /** Turns names such as 1602A, LCD2004, 2x16 and "Grove LCD" into ids. */
    private static String usualName(String bare) {
        if (bare.matches(
                "(seeed)?grove(lcd|rgb|backlight|16x2|1602){0,5}|jhd1313(m\\d)?|aip31068l?|waveshare(lcd|rgb|1602){1,3}")) {
            return "grove-16x2";
        }
        if (bare.matches("(ae)?aqm(0802|1602)[a-z]*")) {
            return bare.replaceFirst(".*(aqm\\d+).*", "$1");
        }
        Matcher sized = Pattern.compile("(?:lcd|hd44780|splc780d|i2c|qapass|jhd|(ws0010|weh00|oled)){0,3}"
                        + "(?:(\\d\\d?)x(\\d\\d?)|(\\d\\d)0?(\\d))[a-z]?(?:lcd|i2c|display|(oled)){0,3}")
                .matcher(bare);
        if (!sized.matches()) {
            return bare;
        }
        int group = sized.group(2) == null ? 4 : 2;
        int one = Integer.parseInt(sized.group(group));
        int other = Integer.parseInt(sized.group(group + 1));
        boolean isOled = sized.group(1) != null || sized.group(6) != null;
        return (isOled ? "ws0010" : HD44780) + "-" + Math.max(one, other) + "x" + Math.min(one, other);
    }

    private static String remedy(String name, List<LcdModule> modules) {
        String bare = Spelling.bare(name);
        if (bare.matches(".*(ssd13\\d\\d|sh110\\d|st7920|ks0108|pcd8544|5110|t6963|ili9\\d{3}|st77\\d\\d).*")) {
            return "that controller is not supported, only " + String.join(", ", controllers())
                    + " and their relatives";
        }
        if (bare.matches("(lcd)?128x?(64|32)(lcd)?")) {
            return "many controllers come in that size; find yours in 'lcmctl modules', or name its controller and give --size";
        }
        List<String> ids = new ArrayList<>(modules.stream().map(LcdModule::id).toList());
        ids.addAll(controllers());
        return Spelling.hint(name, ids) + "'lcmctl modules' lists them";
    }
}
