package org.lcm4j.graphics.internal.font;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A face whose characters take work to make, and so are kept, within a bound on memory. */
abstract class RenderedFace implements Face {
    /** A character that would be wider or higher than this is left blank. */
    static final int LARGEST_SIDE = 4 * Sprite.MAX_SIDE;

    private static final long MOST_BYTES = 2 << 20;
    private static final int BYTES_PER_ENTRY = 128;

    private final Map<Integer, Sprite> kept = new HashMap<>();
    private long bytes;

    abstract @Nullable Sprite render(int codePoint);

    @Override
    public final synchronized @Nullable Sprite sprite(int codePoint) {
        Sprite sprite = kept.get(codePoint);
        if (sprite == null) {
            sprite = render(codePoint);
            if (sprite != null) {
                keep(codePoint, sprite);
            }
        }
        return sprite;
    }

    private void keep(int codePoint, Sprite sprite) {
        if (bytes > MOST_BYTES) {
            kept.clear();
            bytes = 0;
        }
        kept.put(codePoint, sprite);
        bytes += BYTES_PER_ENTRY + (long) sprite.box().width() * sprite.box().height() / 8;
    }
}
