package org.lcm4j.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lcm4j.Lcd;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.internal.page.LivePages;
import org.lcm4j.internal.page.PageFile;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.session.SessionLcd;

/**
 * The pages of a TOML file, whose values are followed until this is closed. Thread-safe.
 *
 * <pre>{@code
 * try (Pages pages = Pages.read(lcd, Path.of("boiler.toml"))) {
 *     pages.set("door", "open");
 *     lcd.show(pages.page("boiler"));
 * }
 * }</pre>
 *
 * <p>Making one waits up to three seconds for the first values. A source that fails is reported as the display's warnings are.
 */
public final class Pages implements AutoCloseable {
    private final Session session;
    private final LivePages live;

    private Pages(Lcd lcd, Session session, PageFile file) {
        this.session = session;
        live = new LivePages(lcd::status, session::warn, () -> {});
        live.load(file, session.shape());
        live.awaitValues();
    }

    /**
     * Reads the pages of a file, which may be a settings file, for a display.
     *
     * @throws IOException if it cannot be read or holds a mistake; the message names the line
     */
    public static Pages read(Lcd lcd, Path file) throws IOException {
        return new Pages(lcd, SessionLcd.sessionOf(lcd), PageFile.read(file, Optional.empty(), Set.of()));
    }

    /**
     * Reads pages from text, such as {@code pages = "system"}. They may name no file and no command.
     *
     * @throws IllegalArgumentException if it holds a mistake
     */
    public static Pages parse(Lcd lcd, String toml) {
        return new Pages(lcd, SessionLcd.sessionOf(lcd), PageFile.parse(toml, Optional.empty(), Set.of()));
    }

    /** Returns the names of the pages, in their order. */
    public List<String> names() {
        return live.names();
    }

    /** Returns a page with its values as they are now; its first part, if the display has too few rows for all. */
    public HomeScreen page(String name) {
        return live.fill(live.partsOf(name).get(0), session.shape().locale());
    }

    /** Returns every part of every page, to be shown in turn. */
    public List<HomeScreen> screens() {
        return live.parts().stream()
                .map(part -> live.fill(part, session.shape().locale()))
                .toList();
    }

    /** Gives a value that has no source its next text. */
    public void set(String name, String value) {
        live.set(Map.of(name, value));
    }

    /** Stops reading the values, and ends their commands. */
    @Override
    public void close() {
        live.close();
    }
}
