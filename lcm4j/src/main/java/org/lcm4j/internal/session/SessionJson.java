package org.lcm4j.internal.session;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.Strictness;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.internal.layers.Cells;
import org.lcm4j.internal.layers.Dots;
import org.lcm4j.internal.layers.Drawing;

/** The JSON of a session's records, for the socket and for the stored state. */
public final class SessionJson {
    public static final Gson GSON = new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .disableHtmlEscaping()
            .registerTypeHierarchyAdapter(Drawing.class, (JsonSerializer<Drawing>)
                    (drawing, type, json) -> json.serialize(Packed.of(drawing)))
            .registerTypeAdapter(Drawing.class, (JsonDeserializer<Drawing>) (packed, type, json) ->
                    json.<Packed>deserialize(packed, Packed.class).unpack())
            .registerTypeAdapter(Lettering.class, (JsonSerializer<Lettering>)
                    (lettering, type, json) -> json.serialize(new PackedLettering(
                            lettering.glyphs(),
                            lettering.fallbackFile().map(Path::toString).orElse(null))))
            .registerTypeAdapter(Lettering.class, (JsonDeserializer<Lettering>)
                    (packed, type, json) -> json.<PackedLettering>deserialize(packed, PackedLettering.class)
                            .unpack())
            .registerTypeAdapter(
                    Duration.class, (JsonSerializer<Duration>) (time, type, json) -> new JsonPrimitive(time.toNanos()))
            .registerTypeAdapter(Duration.class, (JsonDeserializer<Duration>)
                    (nanos, type, json) -> Duration.ofNanos(nanos.getAsLong()))
            .registerTypeAdapter(byte[].class, (JsonSerializer<byte[]>)
                    (bytes, type, json) -> new JsonPrimitive(Base64.getEncoder().encodeToString(bytes)))
            .registerTypeAdapter(byte[].class, (JsonDeserializer<byte[]>)
                    (text, type, json) -> Base64.getDecoder().decode(text.getAsString()))
            .create();

    private static final int STRIP_HEIGHT = Long.SIZE;
    private static final int CELL_BYTES = Integer.BYTES + Long.BYTES;
    private static final long NO_GLYPH = -1;

    private SessionJson() {}

    /** Dots as strips of 64, column by column; or each cell as its code point and its glyph. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Packed(
            int width,
            int height,
            Drawing.Place place,
            byte @Nullable [] dots,
            byte @Nullable [] cells,
            @Nullable PackedCursor cursor) {
        static Packed of(Drawing drawing) {
            int width = drawing.width();
            int height = drawing.height();
            if (drawing instanceof Dots) {
                ByteBuffer dots =
                        ByteBuffer.allocate(Long.BYTES * width * ((height + STRIP_HEIGHT - 1) / STRIP_HEIGHT));
                for (int i = 0; dots.hasRemaining(); i++) {
                    dots.putLong(drawing.frame().strip(i % width, i / width * STRIP_HEIGHT));
                }
                return new Packed(width, height, drawing.place(), dots.array(), null, null);
            }
            TextScreen screen = drawing.screen();
            ByteBuffer cells = ByteBuffer.allocate(CELL_BYTES * width * height);
            for (int i = 0; cells.hasRemaining(); i++) {
                cells.putInt(screen.codePointAt(i % width, i / width))
                        .putLong(screen.glyphAt(i % width, i / width)
                                .map(Glyph::dots)
                                .orElse(NO_GLYPH));
            }
            PackedCursor cursor = screen.cursor()
                    .map(style -> new PackedCursor(screen.cursorColumn(), screen.cursorRow(), style))
                    .orElse(null);
            return new Packed(width, height, drawing.place(), null, cells.array(), cursor);
        }

        Drawing unpack() {
            Objects.checkIndex(0, place.orders().size());
            if (dots != null) {
                Framebuffer frame = new Framebuffer(width, height);
                ByteBuffer strips = ByteBuffer.wrap(dots);
                for (int i = 0; i / width * STRIP_HEIGHT < height; i++) {
                    frame.setStrip(i % width, i / width * STRIP_HEIGHT, -1L, strips.getLong());
                }
                return new Dots(frame, place);
            }
            TextScreen screen = new TextScreen(width, height);
            ByteBuffer bytes = ByteBuffer.wrap(Objects.requireNonNull(cells));
            for (int i = 0; i < width * height; i++) {
                int codePoint = bytes.getInt();
                long glyph = bytes.getLong();
                if (glyph != NO_GLYPH) {
                    screen.glyph(i % width, i / width, new Glyph(glyph), codePoint);
                } else if (codePoint != ' ') {
                    screen.text(i % width, i / width, Character.toString(codePoint));
                }
            }
            return new Cells(cursor == null ? screen : screen.cursor(cursor.column, cursor.row, cursor.style), place);
        }
    }

    private record PackedLettering(
            Map<Integer, Glyph> glyphs, @Nullable String fallback) {
        Lettering unpack() {
            Lettering lettering = fallback == null ? Lettering.NONE : Lettering.NONE.withFallback(Path.of(fallback));
            for (Map.Entry<Integer, Glyph> glyph : glyphs.entrySet()) {
                lettering = lettering.withGlyph(Character.toString(glyph.getKey()), glyph.getValue());
            }
            return lettering;
        }
    }

    private record PackedCursor(int column, int row, Cursor style) {}
}
