package org.lcm4j.menu;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.TextFile;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.internal.OutputFiles;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.session.SessionJson;

/** The file that keeps what has been set in a menu. Values of items that the menu no longer has stay in it. Thread-safe. */
final class KeptValues {
    private static final int VERSION = 1;

    private final Consumer<String> warnings;
    private final Map<String, Predicate<String>> restorers = new LinkedHashMap<>();
    private Map<String, String> found = Map.of();
    private @Nullable Path file;

    KeptValues(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /**
     * Returns a setter that also stores its value.
     *
     * @param parse gives nothing for text that the item cannot take
     */
    synchronized <T> Consumer<T> bind(String path, Consumer<T> setter, Function<String, Optional<T>> parse) {
        Objects.requireNonNull(setter);
        String key = path;
        for (int twin = 2; restorers.containsKey(key); twin++) {
            key = path + " " + twin;
        }
        String name = key;
        restorers.put(name, text -> {
            Optional<T> value = parse.apply(text);
            value.ifPresent(setter);
            return value.isPresent();
        });
        restore(name);
        return value -> {
            setter.accept(value);
            store(name, String.valueOf(value));
        };
    }

    synchronized void keepIn(Path wanted) throws IOException {
        found = read(OutputFiles.checkReplaceable(wanted, "another file"));
        file = wanted;
        List.copyOf(restorers.keySet()).forEach(this::restore);
    }

    private void restore(String name) {
        String text = found.get(name);
        if (text != null && !Objects.requireNonNull(restorers.get(name)).test(text)) {
            warnings.accept("the stored value of " + Spelling.quote(name)
                    + " is not one that its menu item can have, so it is not used");
        }
    }

    /** The file is read again, so that one which has been damaged or edited since is not overwritten. */
    private synchronized void store(String name, String text) {
        Path target = file;
        try {
            if (target != null) {
                Map<String, String> values = read(target);
                values.put(name, text);
                String json = new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(new TreeMap<>(Map.of("version", VERSION, "values", values)).descendingMap());
                OutputFiles.replacePrivately(target, (json + "\n").getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private static Map<String, String> read(Path file) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        if (Files.notExists(file)) {
            return values;
        }
        String cannot = "cannot read the menu's values in " + UserFiles.name(file) + ": ";
        try {
            JsonObject all = SessionJson.GSON.fromJson(TextFile.read(file), JsonObject.class);
            if (all == null || !all.has("version")) {
                throw new JsonParseException("no version");
            }
            if (!all.get("version").toString().equals(Integer.toString(VERSION))) {
                throw new IOException(cannot + "this release reads version " + VERSION + ", not "
                        + Spelling.quote(all.get("version").toString()) + "; upgrade");
            }
            if (!(all.get("values") instanceof JsonObject stored)
                    || !stored.asMap().values().stream().allMatch(JsonElement::isJsonPrimitive)) {
                throw new JsonParseException("no values");
            }
            stored.asMap().forEach((name, value) -> values.put(name, value.getAsString()));
            return values;
        } catch (JsonParseException e) {
            throw new IOException(
                    cannot + "it is not JSON with a version and values; correct it, or delete it to start afresh", e);
        }
    }
}
