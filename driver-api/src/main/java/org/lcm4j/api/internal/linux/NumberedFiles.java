package org.lcm4j.api.internal.linux;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Lists files such as {@code gpiochip0} and {@code gpiochip10}, which sort wrongly as text. */
final class NumberedFiles {
    private static final int MAX_DIGITS = 9;

    private NumberedFiles() {}

    /** Returns the paths by rising number; none if the directory is missing. */
    static Map<Integer, String> in(Path directory, String prefix) {
        Map<Integer, String> paths = new TreeMap<>();
        String[] names = directory.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            if (name.startsWith(prefix) && isNumber(name.substring(prefix.length()))) {
                paths.put(
                        Integer.valueOf(name.substring(prefix.length())),
                        directory.resolve(name).toString());
            }
        }
        return paths;
    }

    static boolean isNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= MAX_DIGITS;
    }
}
