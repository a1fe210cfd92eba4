package org.lcm4j.examples.notices;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextFile;
import org.lcm4j.graphics.image.Picture;
import org.lcm4j.graphics.image.Rendering;

/**
 * The notices in a folder, by file name. It is polled, which unlike a watch also works on a network share and on a
 * stick that comes and goes. A file is read once it has stayed the same from one scan to the next; while it is being
 * written, its old pages stand.
 */
final class NoticeFolder {
    private static final int MOST_CHARACTERS = 10_000;
    private static final Pattern PICTURE = Pattern.compile("(?is).*\\.(png|jpe?g|gif|bmp|webp|p[bgpna]m|xbm)");
    private static final Pattern TEXT = Pattern.compile("(?is).*\\.(txt|text|md)|[^.]*");

    /** What editors, downloads and file managers leave lying about. */
    private static final Pattern LITTER =
            Pattern.compile("(?is)[.#~].*|.*(~|\\.(tmp|part|filepart|crdownload|swp|bak))|thumbs\\.db|desktop\\.ini");

    private final Path path;
    private final Lcd lcd;
    private final Consumer<String> warnings;
    private final NavigableMap<Path, List<Runnable>> notices = new TreeMap<>();
    private final Map<Path, String> read = new HashMap<>();
    private final Set<Path> reported = new HashSet<>();
    private Map<Path, String> lastScan;
    private Optional<Path> current = Optional.empty();
    private int page;

    NoticeFolder(Path path, Lcd lcd, Consumer<String> warnings) {
        this.path = path;
        this.lcd = lcd;
        this.warnings = warnings;
        // What is there at the start counts as settled.
        this.lastScan = list();
    }

    void turn() {
        page++;
    }

    /** Returns what shows the present page, or the first of the next notice if there is none here any more. */
    Optional<Runnable> page() {
        if (page >= current.map(notices::get).map(List::size).orElse(0)) {
            current = current.map(notices::higherKey)
                    .or(() -> notices.keySet().stream().findFirst());
            page = 0;
        }
        return current.map(notices::get).map(pages -> pages.get(page));
    }

    void scan() {
        Map<Path, String> files = list();
        notices.keySet().retainAll(files.keySet());
        read.keySet().retainAll(files.keySet());
        reported.removeIf(file -> !file.equals(path) && !files.containsKey(file));
        files.forEach((file, stamp) -> {
            if (stamp.equals(lastScan.get(file)) && !stamp.equals(read.put(file, stamp))) {
                load(file);
            }
        });
        lastScan = files;
    }

    private void load(Path file) {
        try {
            notices.put(file, pages(file));
            reported.remove(file);
        } catch (IOException e) {
            notices.remove(file);
            report(file, "skipping a notice: " + e.getMessage());
        }
    }

    /** Returns at least one page, or says in one line why there is none. */
    private List<Runnable> pages(Path file) throws IOException {
        if (is(PICTURE, file)) {
            Picture picture = Picture.read(file);
            if (!(lcd instanceof GraphicLcd graphic)) {
                throw new IOException(file + " is a picture, which needs a graphic module");
            }
            Framebuffer dots = picture.render(Rendering.of(graphic.width(), graphic.height(), graphic.polarity()));
            return List.of(() -> graphic.show(dots));
        }
        if (!is(TEXT, file)) {
            throw new IOException(file + " is neither text nor a picture; save it as .txt, .png or .jpg");
        }
        String text = TextFile.read(file);
        if (text.length() > MOST_CHARACTERS) {
            throw new IOException(file + " has more than " + MOST_CHARACTERS + " characters; shorten it");
        }
        Notice notice = Notice.parse(text);
        if (notice.body().isBlank()) {
            throw new IOException(file + " is empty");
        }
        return notice.pagesFor(lcd);
    }

    private static boolean is(Pattern kind, Path file) {
        return kind.matcher(String.valueOf(file.getFileName())).matches();
    }

    private Map<Path, String> list() {
        Map<Path, String> files = new TreeMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path, file -> !is(LITTER, file))) {
            entries.forEach(file -> stamp(file).ifPresent(stamp -> files.put(file, stamp)));
            reported.remove(path);
        } catch (IOException | DirectoryIteratorException e) {
            report(path, "waiting for " + path + ": " + problem(path));
        }
        return files;
    }

    private void report(Path what, String warning) {
        if (reported.add(what)) {
            warnings.accept(warning);
        }
    }

    static String problem(Path folder) {
        return Files.exists(folder) ? "it is no folder that this user may read" : "it does not exist";
    }

    /** Returns what tells a file's versions apart; nothing for a folder, a pipe, or a file that has just gone. */
    private static Optional<String> stamp(Path file) {
        try {
            return Optional.of(Files.readAttributes(file, BasicFileAttributes.class))
                    .filter(BasicFileAttributes::isRegularFile)
                    .map(it -> it.size() + " " + it.lastModifiedTime() + " " + it.fileKey() + " "
                            + Files.isReadable(file));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
