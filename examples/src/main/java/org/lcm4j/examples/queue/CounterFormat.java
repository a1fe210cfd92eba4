package org.lcm4j.examples.queue;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * A counter as text, in format version 1. The check stands before the counts, so a file that is cut short anywhere is
 * known to be; someone who edits the counts deletes it.
 *
 * <pre>
 * format = 1
 * check = 1ec6055f
 * issued = 45
 * called = 42
 * </pre>
 */
final class CounterFormat {
    private static final Pattern LINE = Pattern.compile("(format|check|issued|called) ?= ?\"?(\\w{1,18})\"?");

    private CounterFormat() {}

    static String format(Counter counter) {
        return "# The queue's counter. To change it, stop the kiosk and delete the check line.\n"
                + "format = 1\ncheck = " + check(counter)
                + "\nissued = " + counter.issued()
                + "\ncalled = " + counter.called() + "\n";
    }

    /** Reads a counter, or says what is wrong in an {@link IllegalArgumentException}. */
    static Counter parse(String text) {
        Map<String, String> values = new HashMap<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).split("#", 2)[0].replaceAll("\\h+", " ").strip();
            if (line.isEmpty()) {
                continue;
            }
            Matcher entry = LINE.matcher(line.toLowerCase(Locale.ROOT));
            require(entry.matches(), "line " + (i + 1) + " is not like 'issued = 45'");
            require(values.put(entry.group(1), entry.group(2)) == null, "line " + (i + 1) + " repeats a key");
            String format = values.getOrDefault("format", "1");
            require(format.equals("1"), "it is in format " + format + ", and this program knows only format 1");
        }
        require(values.containsKey("format"), "it has no format line");
        Counter counter = new Counter(count(values, "issued"), count(values, "called"));
        String check = values.get("check");
        require(check == null || check.equals(check(counter)), "its counts do not match its check line");
        long waiting = counter.issued() - counter.called();
        require(waiting >= 0 && waiting < Counter.NUMBERS, "it has " + waiting + " people waiting");
        return counter;
    }

    private static long count(Map<String, String> values, String key) {
        String digits = values.getOrDefault(key, "");
        require(digits.matches("\\d+"), "it has no number for '" + key + "'");
        return Long.parseLong(digits);
    }

    private static String check(Counter counter) {
        CRC32 crc = new CRC32();
        crc.update((counter.issued() + " " + counter.called()).getBytes(StandardCharsets.US_ASCII));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
