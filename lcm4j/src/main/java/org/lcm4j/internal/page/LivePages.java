package org.lcm4j.internal.page;

import java.io.Closeable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Status;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.internal.session.PageControl.Reading;

/** Pages whose values are being followed. Thread-safe. */
public final class LivePages implements Closeable {
    private static final Duration FIRST_VALUES = Duration.ofSeconds(3);

    private final SystemValues system;
    private final Consumer<String> warnings;
    private final Runnable onChange;
    private final Map<Value, SourceWatch> watches = new HashMap<>();
    private volatile Map<String, Value> values = Map.of();
    private volatile Map<String, Reading> borrowed = Map.of();
    private volatile List<Page> parts = List.of();
    private volatile boolean isClosed;

    /**
     * Makes one with no pages yet.
     *
     * @param display tells the temperature
     * @param onChange hears of each new value, on any thread
     */
    public LivePages(Supplier<Status> display, Consumer<String> warnings, Runnable onChange) {
        system = new SystemValues(new Machine(Path.of("/")), display);
        this.warnings = warnings;
        this.onChange = onChange;
    }

    /** Takes a server's readings for the values that it has and that these pages have no source for. */
    public void borrow(Map<String, Reading> readings) {
        borrowed = readings;
    }

    /** Goes on with other pages. A value that is defined as it was keeps its source running, and its history. */
    public synchronized void load(PageFile wanted, DisplayShape shape) {
        PageFile file = wanted.on(shape);
        Map<String, Value> next = new LinkedHashMap<>();
        file.values.forEach((name, spec) -> {
            Value old = values.get(name);
            boolean isUnseen =
                    spec.source().filter(PictureSource.class::isInstance).isPresent() && !shape.isGraphic();
            if (!isUnseen) {
                next.put(name, old != null && old.spec.equals(spec) ? old : start(name, spec, onChange));
            }
        });
        for (String name : file.shown) {
            if (SystemValues.NAMES.contains(name) && !name.equals(SystemValues.TIME) && !borrowed.containsKey(name)) {
                // A page is drawn each second anyway, which is soon enough for these.
                next.put(
                        name, values.containsKey(name) ? values.get(name) : start(name, system.specOf(name), () -> {}));
            }
        }
        keepOnly(next);
        parts = file.pages.stream()
                .flatMap(page -> page.partsFor(shape).stream())
                .toList();
    }

    private Value start(String name, ValueSpec spec, Runnable listener) {
        Value value = new Value(name, spec, warnings, listener);
        if (!isClosed) {
            spec.source().ifPresent(source -> watches.put(value, new SourceWatch(value, source, SourceWatch.PATIENCE)));
        }
        return value;
    }

    private void keepOnly(Map<String, Value> kept) {
        for (Value value : List.copyOf(watches.keySet())) {
            if (!kept.containsValue(value)) {
                Objects.requireNonNull(watches.remove(value)).stop();
            }
        }
        values = kept;
    }

    /** Returns the pages in their order. One that the display has too few rows for is there in several parts. */
    public List<Page> parts() {
        return parts;
    }

    public List<String> names() {
        return parts.stream().map(Page::name).distinct().toList();
    }

    /** Returns the parts of a page, or refuses its name with the nearest. */
    public List<Page> partsOf(String name) {
        List<Page> found = parts.stream()
                .filter(part -> part.name().equalsIgnoreCase(name.strip()))
                .toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException(
                    parts.isEmpty()
                            ? "there are no pages; add a [[page]] to the file, or pages = \"system\""
                            : "there is no page " + Spelling.quote(name) + "; " + Spelling.hint(name, names())
                                    + "the pages are " + String.join(", ", names()));
        }
        return found;
    }

    /** Waits a few seconds for the first of each value, and warns of those that have not come. */
    public void awaitValues() {
        long deadline = System.nanoTime() + FIRST_VALUES.toNanos();
        try {
            for (Value value : values.values()) {
                if (!value.awaitFirst(deadline)) {
                    value.warn("its source has given nothing in " + FIRST_VALUES.toSeconds() + " seconds");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns a page with the values as they are now. */
    public HomeScreen fill(Page page, Locale language) {
        Optional<ZonedDateTime> time =
                isClosed ? Optional.empty() : Optional.of(ZonedDateTime.now(ZoneId.systemDefault()));
        return page.at(new Moment(
                this::reading, name -> Optional.ofNullable(values.get(name)).flatMap(Value::picture), time, language));
    }

    private Reading reading(String name) {
        Value own = values.get(name);
        Reading reading = own == null ? Reading.ABSENT : own.reading();
        return own == null || (reading.isPushed() && reading.text() == null)
                ? borrowed.getOrDefault(name, reading)
                : reading;
    }

    /** Returns each value that has a name. */
    public Map<String, Reading> readings() {
        Map<String, Reading> readings = new LinkedHashMap<>();
        values.forEach((name, value) -> readings.put(name, value.reading()));
        readings.keySet().removeIf(name -> name.contains("/"));
        return readings;
    }

    /** Pushes values, all or none. A null takes one away. */
    public synchronized void set(Map<String, @Nullable String> pushed) {
        Map<Value, @Nullable String> checked = new LinkedHashMap<>();
        pushed.forEach((name, text) -> {
            Value value = pushable(name);
            String line = Fields.blaming(name, () -> Optional.ofNullable(value.extract(text)))
                    .orElse(null);
            if (line != null && line.codePointCount(0, line.length()) > Value.LONGEST) {
                throw new IllegalArgumentException(
                        name + ": a value may have " + Value.LONGEST + " characters at most");
            }
            checked.put(value, line);
        });
        checked.forEach(Value::set);
    }

    private Value pushable(String typed) {
        String name = typed.strip().toLowerCase(Locale.ROOT);
        Value value = values.get(name);
        if (value == null && !SystemValues.NAMES.contains(name)) {
            throw new IllegalArgumentException("there is no value " + Spelling.quote(typed) + "; "
                    + Spelling.hint(name, readings().keySet())
                    + "add an empty table [value.NAME] to the settings for each that you push");
        }
        if (value == null || value.spec.source().isPresent()) {
            throw new IllegalArgumentException(
                    "the value " + Spelling.quote(name) + " has a source of its own, so it cannot be pushed");
        }
        return value;
    }

    /** Stops every source. From now on the pages have no values, so none is left standing as if it were fresh. */
    @Override
    public synchronized void close() {
        isClosed = true;
        keepOnly(Map.of());
    }
}
