package org.lcm4j.graphics.internal.font;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A face drawn in {@link FontSheet}s, which are read in order and only as far as the text needs. */
public final class BuiltInFace implements Face {
    private final String folder;
    private final int height;
    private final int gap;
    private final List<String> sheets;
    private final Map<String, Sprite> sprites = new HashMap<>();
    private int sheetsRead;

    public BuiltInFace(String folder, int height, int gap, List<String> sheets) {
        this.folder = folder;
        this.height = height;
        this.gap = gap;
        this.sheets = sheets;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int gap() {
        return gap;
    }

    @Override
    public synchronized @Nullable Sprite sprite(int codePoint) {
        String name = Character.toString(codePoint);
        while (!sprites.containsKey(name) && sheetsRead < sheets.size()) {
            readNextSheet();
        }
        return sprites.get(name);
    }

    @Override
    public synchronized int[] codePoints() {
        while (sheetsRead < sheets.size()) {
            readNextSheet();
        }
        // A longer name is that of a part, such as an accent.
        return sprites.keySet().stream()
                .filter(name -> name.codePointCount(0, name.length()) == 1)
                .mapToInt(name -> name.codePointAt(0))
                .sorted()
                .toArray();
    }

    private void readNextSheet() {
        String path = "org/lcm4j/graphics/internal/font/" + folder + "/" + sheets.get(sheetsRead) + ".txt";
        // Asking the module, not the class, skips a search through every module of the JDK.
        try (InputStream in = Objects.requireNonNull(getClass().getModule().getResourceAsStream(path), path)) {
            new FontSheet(sprites, height, gap).read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            sheetsRead++;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the built-in font " + path + "; reinstall lcm4j", e);
        }
    }

    /**
     * Reads the source form of the built-in faces. A line of names (a character, {@code U+} and its number, or a word for a
     * part) stands over the pictures that it names. Lines that start with {@code //} are comments, and two rules spare
     * drawing a shape twice:
     *
     * <ul>
     *   <li>{@code same Α=A Β=B} gives a character the picture of another;
     *   <li>{@code mark acute Á=A ć=c} centres a part over or under each base; {@code mark-right} aligns it to the right.
     * </ul>
     */
    record FontSheet(Map<String, Sprite> sprites, int height, int gap) {
        void read(String source) {
            String[] lines = source.split("\n", -1);
            int at = 0;
            while (at < lines.length) {
                List<String> words = words(lines[at++]);
                if (words.isEmpty() || words.get(0).equals("//")) {
                    continue;
                }
                switch (words.get(0)) {
                    case "same", "mark", "mark-right" -> applyRule(words);
                    default -> {
                        readPictures(words, Arrays.copyOfRange(lines, at, at + height));
                        at += height;
                    }
                }
            }
        }

        private void readPictures(List<String> names, String[] rows) {
            String first = rows[0].stripTrailing() + " ";
            int left = 0;
            for (String name : names) {
                while (first.charAt(left) == ' ') {
                    left++;
                }
                Sprite sprite = blank(first.indexOf(' ', left) - left);
                int right = left + sprite.box().width();
                for (int y = 0; y < height; y++) {
                    for (int x = rows[y].indexOf('#', left); x >= 0 && x < right; x = rows[y].indexOf('#', x + 1)) {
                        sprite.set(x - left, y);
                    }
                }
                sprites.put(key(name), sprite);
                left = right;
            }
        }

        private void applyRule(List<String> words) {
            String rule = words.get(0);
            for (String pair : words.subList(rule.equals("same") ? 1 : 2, words.size())) {
                int equals = pair.indexOf('=');
                Sprite base = named(pair.substring(equals + 1));
                sprites.put(
                        key(pair.substring(0, equals)), rule.equals("same") ? base : marked(rule, base, words.get(1)));
            }
        }

        private Sprite marked(String rule, Sprite base, String markName) {
            Sprite mark = named(markName);
            int width = Math.max(base.box().width(), mark.box().width());
            Sprite both = blank(width);
            for (Sprite part : List.of(base, mark)) {
                int spare = width - part.box().width();
                both.overlay(part, rule.equals("mark-right") ? spare : (spare + 1) / 2, 0);
            }
            return both;
        }

        private Sprite blank(int width) {
            return new Sprite(new Sprite.Box(0, 0, width, height, width + gap));
        }

        private Sprite named(String name) {
            return Objects.requireNonNull(sprites.get(key(name)), name);
        }

        private static String key(String name) {
            return name.startsWith("U+") ? Character.toString(Integer.parseInt(name.substring(2), 16)) : name;
        }

        private static List<String> words(String line) {
            List<String> words = new ArrayList<>();
            for (String word : line.strip().split(" ", -1)) {
                if (!word.isEmpty()) {
                    words.add(word);
                }
            }
            return words;
        }
    }
}
