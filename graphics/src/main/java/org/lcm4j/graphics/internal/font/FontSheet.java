package org.lcm4j.graphics.internal.font;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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
final class FontSheet {
    private final Map<String, Sprite> sprites;
    private final int height;
    private final int gap;

    FontSheet(Map<String, Sprite> sprites, int height, int gap) {
        this.sprites = sprites;
        this.height = height;
        this.gap = gap;
    }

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
            sprites.put(key(pair.substring(0, equals)), rule.equals("same") ? base : marked(rule, base, words.get(1)));
        }
    }

    private Sprite marked(String rule, Sprite base, String markName) {
        Sprite mark = named(markName);
        int width = Math.max(base.box().width(), mark.box().width());
        Sprite both = blank(width);
        for (Sprite part : List.of(base, mark)) {
            int spare = width - part.box().width();
            int left = rule.equals("mark-right") ? spare : (spare + 1) / 2;
            for (int i = 0; i < part.box().width() * height; i++) {
                if (part.get(i / height, i % height)) {
                    both.set(left + i / height, i % height);
                }
            }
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

    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (String word : line.strip().split(" ", -1)) {
            if (!word.isEmpty()) {
                words.add(word);
            }
        }
        return words;
    }
}
