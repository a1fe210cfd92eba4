package org.lcm4j.graphics.internal.font;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two faces on a common baseline, of which the second fills the first's gaps. */
public final class FallbackFace implements Face {
    private final List<Face> faces;
    private final int[] drops;
    private final int height;

    public FallbackFace(Face first, Face second) {
        int baseline = Math.max(first.baseline(), second.baseline());
        this.faces = List.of(first, second);
        this.drops = new int[] {baseline - first.baseline(), baseline - second.baseline()};
        this.height = Math.max(drops[0] + first.height(), drops[1] + second.height());
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int gap() {
        return Math.min(faces.get(0).gap(), faces.get(1).gap());
    }

    @Override
    public @Nullable Sprite sprite(int codePoint) {
        for (int i = 0; i < faces.size(); i++) {
            Sprite sprite = faces.get(i).sprite(codePoint);
            if (sprite != null) {
                return sprite.moved(0, drops[i], sprite.box().advance());
            }
        }
        return null;
    }

    @Override
    public int[] codePoints() {
        return faces.stream()
                .flatMapToInt(face -> Arrays.stream(face.codePoints()))
                .sorted()
                .distinct()
                .toArray();
    }
}
