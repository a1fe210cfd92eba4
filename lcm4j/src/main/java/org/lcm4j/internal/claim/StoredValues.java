package org.lcm4j.internal.claim;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Keys and values in a display's lock file. Those from before the last boot, or damaged ones, read as none. */
public final class StoredValues {
    private final LockFiles file;
    private final String boot = bootId();
    private final Map<String, String> values = new TreeMap<>();

    public StoredValues(LockFiles file) {
        this.file = file;
        String text = new String(file.read(), StandardCharsets.UTF_8);
        String body = text.substring(text.indexOf('\n') + 1);
        if (text.startsWith(seal(body))) {
            for (String line : body.split("\n", -1)) {
                int equals = line.indexOf('=');
                if (equals > 0) {
                    values.put(line.substring(0, equals), line.substring(equals + 1));
                }
            }
        }
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Sets a value, or removes it if that is null. */
    public void put(String key, @Nullable String value) {
        if (key.isEmpty() || key.indexOf('=') >= 0 || (key + value).indexOf('\n') >= 0) {
            throw new IllegalArgumentException("a key is a word without '=', and a value is one line");
        }
        if (Objects.equals(value, values.get(key))) {
            return;
        }
        Map<String, String> next = new TreeMap<>(values);
        if (value == null) {
            next.remove(key);
        } else {
            next.put(key, value);
        }
        StringBuilder body = new StringBuilder();
        for (Map.Entry<String, String> entry : next.entrySet()) {
            body.append(entry.getKey()).append('=').append(entry.getValue()).append('\n');
        }
        file.write((seal(body.toString()) + body).getBytes(StandardCharsets.UTF_8));
        values.clear();
        values.putAll(next);
    }

    private String seal(String body) {
        return boot + " " + Integer.toHexString(body.hashCode()) + "\n";
    }

    private static String bootId() {
        try (InputStream id = new FileInputStream("/proc/sys/kernel/random/boot_id")) {
            return new String(id.readNBytes(36), StandardCharsets.US_ASCII);
        } catch (IOException notLinux) {
            return "unknown";
        }
    }
}
