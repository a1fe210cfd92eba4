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
 * The state of the queue. Both counts only grow; the numbers that people see go round from 999 to 001.
 *
 * @param issued how many tickets have been taken
 * @param called how many of them have been called
 */
record Counter(long issued, long called) {
    static final Counter NEW = new Counter(0, 0);
    static final int NUMBERS = 999;

    private static final Pattern LINE = Pattern.compile("(format|check|issued|called) ?= ?\"?(\\w{1,18})\"?");

    int waiting() {
        return (int) (issued - called);
    }

    /** Gives no ticket that would have the number that is being served. */
    Counter take() {
        return waiting() >= NUMBERS - 1 ? this : new Counter(issued + 1, called);
    }

    Counter callNext() {
        return waiting() == 0 ? this : new Counter(issued, called + 1);
    }

    static String number(long count) {
        return String.format(Locale.ROOT, "%03d", count == 0 ? 0 : (count - 1) % NUMBERS + 1);
    }

    /** The check stands before the counts, so a file that is cut short anywhere is known to be. */
    String format() {
        return "# The queue's counter. To change it, stop the kiosk and delete the check line.\n"
                + "format = 1\ncheck = " + check()
                + "\nissued = " + issued
                + "\ncalled = " + called + "\n";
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
        require(check == null || check.equals(counter.check()), "its counts do not match its check line");
        long waiting = counter.issued() - counter.called();
        require(waiting >= 0 && waiting < NUMBERS, "it has " + waiting + " people waiting");
        return counter;
    }

    private static long count(Map<String, String> values, String key) {
        String digits = values.getOrDefault(key, "");
        require(digits.matches("\\d+"), "it has no number for '" + key + "'");
        return Long.parseLong(digits);
    }

    private String check() {
        CRC32 crc = new CRC32();
        crc.update((issued + " " + called).getBytes(StandardCharsets.US_ASCII));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
