package org.lcm4j.graphics.internal.font;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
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
        int[] codePoints = new int[sprites.size()];
        int count = 0;
        for (String name : sprites.keySet()) {
            if (name.codePointCount(0, name.length()) == 1) {
                codePoints[count++] = name.codePointAt(0);
            }
        }
        Arrays.sort(codePoints, 0, count);
        return Arrays.copyOf(codePoints, count);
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
}
