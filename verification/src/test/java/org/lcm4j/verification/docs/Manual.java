package org.lcm4j.verification.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages under docs, of the checkout at {@code root}. */
record Manual(Path root) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Manual TODAY = new Manual(ROOT);

    /** A fenced block of a page. */
    record Block(Path page, int line, String text) {
        @Override
        public String toString() {
            return page.getFileName() + ":" + line;
        }
    }

    static Manual released() {
        return new Manual(Path.of(
                Objects.requireNonNull(System.getProperty("lcm4j.release"), "run this by verification/check-release")));
    }

    List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
            return Stream.concat(Stream.of(root.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    List<Block> blocks(String language) throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (Path page : pages()) {
            String text = Files.readString(page);
            Matcher fence =
                    Pattern.compile("(?ms)^ *```" + language + "\n(.*?)^ *```$").matcher(text);
            while (fence.find()) {
                // The list of imports is no example.
                if (!fence.group(1).startsWith("import org.lcm4j")) {
                    blocks.add(new Block(
                            page,
                            (int) text.substring(0, fence.start(1)).lines().count(),
                            fence.group(1)));
                }
            }
        }
        return blocks;
    }
}
