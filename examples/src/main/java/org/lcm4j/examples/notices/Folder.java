package org.lcm4j.examples.notices;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.examples.kit.FileProblems;

/**
 * The notices in a folder, by file name. It is polled, which unlike a watch also works on a network share and on a
 * stick that comes and goes. A file is read once it has stayed the same from one scan to the next; while it is being
 * written, its old pages stand.
 */
final class Folder {
    private final Path path;
    private final Layout layout;
    private final Consumer<String> warnings;
    private final NavigableMap<Path, List<Page>> notices = new TreeMap<>();
    private final Map<Path, Stamp> read = new HashMap<>();
    private final Set<Path> reported = new HashSet<>();
    private Map<Path, Stamp> lastScan;

    Folder(Path path, Layout layout, Consumer<String> warnings) {
        this.path = path;
        this.layout = layout;
        this.warnings = warnings;
        // What is there at the start counts as settled.
        this.lastScan = list();
    }

    NavigableMap<Path, List<Page>> notices() {
        return Collections.unmodifiableNavigableMap(notices);
    }

    void scan() {
        Map<Path, Stamp> files = list();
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
            notices.put(file, NoticeFiles.read(file, layout));
            reported.remove(file);
        } catch (IOException e) {
            notices.remove(file);
            report(file, "skipping a notice: " + e.getMessage());
        }
    }

    private Map<Path, Stamp> list() {
        Map<Path, Stamp> files = new TreeMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path, file -> !NoticeFiles.isLitter(file))) {
            entries.forEach(file -> Stamp.of(file).ifPresent(stamp -> files.put(file, stamp)));
            reported.remove(path);
        } catch (IOException e) {
            report(path, "waiting for " + path + ": " + FileProblems.cause(e));
        } catch (DirectoryIteratorException e) {
            report(path, "waiting for " + path + ": " + FileProblems.cause(Objects.requireNonNull(e.getCause())));
        }
        return files;
    }

    private void report(Path what, String warning) {
        if (reported.add(what)) {
            warnings.accept(warning);
        }
    }

    /** What tells one version of a file from the next. */
    private record Stamp(
            long size, FileTime modified, @Nullable Object inode, boolean readable) {
        /** Returns nothing for a folder, a pipe, or a file that has just gone. */
        static Optional<Stamp> of(Path file) {
            try {
                return Optional.of(Files.readAttributes(file, BasicFileAttributes.class))
                        .filter(BasicFileAttributes::isRegularFile)
                        .map(it -> new Stamp(it.size(), it.lastModifiedTime(), it.fileKey(), Files.isReadable(file)));
            } catch (IOException gone) {
                return Optional.empty();
            }
        }
    }
}
