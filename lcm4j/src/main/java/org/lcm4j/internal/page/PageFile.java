package org.lcm4j.internal.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Settings;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.claim.TrustedFiles;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.TomlSource;
import org.lcm4j.internal.settings.ValueType;
import org.tomlj.TomlArray;

/** The pages and the values of a settings file, or of a file that holds nothing else. */
public final class PageFile {
    /** The words that turn pages, which no page may be called. */
    public static final List<String> TURNS = List.of("next", "previous");

    private static final int MOST_PAGES = 32;
    private static final int MOST_ROWS = 16;
    private static final int MOST_VALUES = 64;
    private static final Duration USUAL_TIME = Duration.ofSeconds(5);
    private static final Duration USUAL_PERIOD = Duration.ofSeconds(2);
    private static final double DAY = 86_400;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_ -]{0,63}");

    final List<Page> pages = new ArrayList<>();
    final Map<String, ValueSpec> values = new LinkedHashMap<>();
    /** The values that the pages show, whoever has them. */
    final Set<String> shown = new LinkedHashSet<>();

    private final @Nullable Path file;
    private final Set<String> otherValues;
    private boolean hasSystemPages;

    private PageFile(@Nullable Path file, Set<String> otherValues) {
        this.file = file;
        this.otherValues = otherValues;
    }

    /** Returns the pages that settings ask for: those of their file, and then the built-in ones. */
    public static PageFile of(Settings settings) throws IOException {
        PageFile found = settings.file().isPresent()
                ? read(settings.file().get(), Setting.DISPLAY.in(settings), Set.of())
                : new PageFile(null, Set.of());
        found.hasSystemPages = Setting.PAGES.isSet(settings);
        return found;
    }

    /** Reads a file for one of its displays. Its pages may also show these values of someone else's. */
    public static PageFile read(Path file, Optional<String> display, Set<String> otherValues) throws IOException {
        // What is checked for trust must be what is read, so no link is followed after this.
        Path real = Files.isRegularFile(file) ? file.toRealPath() : file;
        try {
            return new PageFile(real.toAbsolutePath(), otherValues).readAll(TomlSource.read(real), display);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Reads pages that someone has sent, which may name no file and no command. */
    public static PageFile parse(String text, Optional<String> display, Set<String> otherValues) {
        return new PageFile(null, otherValues).readAll(TomlSource.of("the page", text), display);
    }

    public boolean isEmpty() {
        return pages.isEmpty() && !hasSystemPages;
    }

    /** Returns it with the built-in pages that suit a display, if it asks for those. */
    PageFile on(DisplayShape shape) {
        if (!hasSystemPages) {
            return this;
        }
        String size = shape.rows() >= 8 && shape.columns() >= 16
                ? "large"
                : shape.rows() >= 4 && shape.columns() >= 16 ? "medium" : "small";
        try (InputStream in = Objects.requireNonNull(PageFile.class.getResourceAsStream("system.toml"))) {
            PageFile all = parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), Optional.of(size), Set.of());
            all.pages.removeIf(
                    builtIn -> pages.stream().anyMatch(own -> own.name().equals(builtIn.name())));
            all.pages.addAll(0, pages);
            all.values.putAll(values);
            all.shown.addAll(shown);
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A display's own pages stand in place of those of the top level, and its values beside theirs. */
    private PageFile readAll(TomlSource toml, Optional<String> display) {
        Fields top = new Fields(toml, toml.root(), "");
        Optional<Fields> own = display.flatMap(
                name -> top.table("display", "[display.NAME]").flatMap(all -> all.table(name, "[display.NAME]")));
        for (String key : top.table().keySet()) {
            if (!Setting.isOfPages(key) && !key.equalsIgnoreCase("version")) {
                top.check(key, () -> Setting.named(key));
            }
        }
        hasSystemPages = own.filter(table -> table.has("pages"))
                .orElse(top)
                .read("pages", PageFile::isSystem)
                .orElse(false);
        readValues(top);
        own.ifPresent(this::readValues);
        readPages(own.filter(table -> table.has("page")).orElse(top));
        return this;
    }

    private static boolean isSystem(String word) {
        return !word.isEmpty() && Setting.PAGES.isSet(Setting.PAGES.parse(Settings.defaults(), word));
    }

    private void readValues(Fields owner) {
        Optional<Fields> all = owner.table("value", "[value.NAME]");
        for (String typed : all.map(table -> table.table().keySet()).orElse(Set.of())) {
            Fields table = all.orElseThrow();
            String name = table.check(typed, () -> name(typed));
            if (SystemValues.NAMES.contains(name)) {
                throw table.mistake(typed, "that value is built in; give yours another name");
            }
            if (values.size() == MOST_VALUES) {
                throw table.mistake(typed, "there may be " + MOST_VALUES + " values at most");
            }
            values.put(name, readValue(table.table(typed, "[value.NAME]").orElseThrow()));
        }
    }

    private ValueSpec readValue(Fields value) {
        value.allowOnly(List.of("file", "command", "json", "every", "expires"), "a value");
        if (value.has("file") && value.has("command")) {
            throw value.mistake("command", "file is set too; keep one of them");
        }
        Optional<Duration> expires = value.time("expires", 0.1, 366 * DAY);
        Optional<Source> source = value.<Source>read("file", name -> new FileSource(path(name), expires))
                .or(() -> value.read("command", this::command));
        if (source.isEmpty() && value.has("every")) {
            throw value.mistake("every", "this value has no file or command, so it is pushed; did you mean expires?");
        }
        return new ValueSpec(
                source,
                value.read("json", JsonPointer::parse),
                value.time("every", 0.1, DAY).orElse(USUAL_PERIOD),
                expires);
    }

    private Path path(String name) {
        if (file == null) {
            throw new IllegalArgumentException(
                    "a page that is sent may name no file or command; put that in the settings file");
        }
        return file.resolveSibling(ValueType.toPath(name));
    }

    private Source command(String line) {
        Path folder = path("");
        Optional<String> doubt = TrustedFiles.doubtAbout(Objects.requireNonNull(file));
        if (doubt.isPresent()) {
            throw new IllegalArgumentException(
                    "commands run only from a file that no other user can change, and " + doubt.get());
        }
        return new CommandSource(line, folder);
    }

    private void readPages(Fields owner) {
        Object found = owner.get("page").orElse(null);
        if (found == null) {
            return;
        }
        if (!(found instanceof TomlArray array) || array.size() > MOST_PAGES) {
            throw owner.mistake(
                    "page",
                    "start each page with [[page]], in double brackets; there may be " + MOST_PAGES + " at most");
        }
        for (int i = 0; i < array.size(); i++) {
            Fields page = Fields.of(owner.toml(), array.get(i), owner.toml().place(array, i), "[[page]]");
            page.allowOnly(List.of("name", "seconds", "rows"), "a page");
            String name = page.read("name", PageFile::name).orElse(Integer.toString(i + 1));
            if (TURNS.contains(name)
                    || pages.stream().anyMatch(other -> other.name().equals(name))) {
                throw page.mistake("name", Spelling.quote(name) + " is taken; choose another");
            }
            pages.add(new Page(name, page.time("seconds", 0.5, DAY).orElse(USUAL_TIME), readRows(page)));
        }
    }

    private List<PageRow> readRows(Fields page) {
        if (!(page.get("rows").orElse("") instanceof TomlArray array) || array.isEmpty() || array.size() > MOST_ROWS) {
            throw page.mistake(
                    "rows",
                    "a page needs a list of 1 to " + MOST_ROWS + " rows, such as rows = [\"{host}\", \"{ip}\"]");
        }
        List<PageRow> rows = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            String place = page.toml().place(array, i);
            PageRow row = array.get(i) instanceof String text
                    ? PageRow.ofText(Fields.blaming(
                            place, () -> Template.parse(TomlSource.checked(text, "the row"), this::shownValue)))
                    : PageRow.read(
                            Fields.of(page.toml(), array.get(i), place, "a row as \"text\", or as { bar = \"disk\" }"),
                            this::shownValue,
                            this::picture);
            if (row.kind().isBeside()
                    && rows.stream().anyMatch(other -> other.kind().isBeside())) {
                throw new IllegalArgumentException(
                        place + ": a page has room for one picture or QR code; give this one another page");
            }
            rows.add(row);
        }
        return rows;
    }

    private String shownValue(String typed) {
        String name = typed.strip().toLowerCase(Locale.ROOT);
        List<String> known = Stream.of(values.keySet(), otherValues, SystemValues.NAMES)
                .flatMap(Collection::stream)
                .filter(NAME.asMatchPredicate())
                .toList();
        if (!known.contains(name)) {
            throw new IllegalArgumentException("there is no value " + Spelling.quote(typed) + "; "
                    + Spelling.hint(name, known) + "add a table [value.NAME] for one of your own");
        }
        shown.add(name);
        return name;
    }

    /** A picture is a value too, under a name that no other can have. */
    private String picture(String name) {
        Path path = path(name);
        values.put(
                path.toString(),
                new ValueSpec(Optional.of(new PictureSource(path)), Optional.empty(), USUAL_PERIOD, Optional.empty()));
        return path.toString();
    }

    private static String name(String typed) {
        if (!NAME.matcher(typed.strip()).matches()) {
            throw new IllegalArgumentException("a name has 1 to 64 letters, digits, spaces, hyphens and underscores");
        }
        return typed.strip().toLowerCase(Locale.ROOT);
    }
}
