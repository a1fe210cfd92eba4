package org.lcm4j.internal.socket;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.internal.StatusSnapshot;
import org.lcm4j.internal.layers.Drawing;

/** The fields of one request or reply, big-endian. It is either written or read. Reading past its end is refused. */
public final class Message {
    // The outcomes, with which a reply starts.
    public static final int DONE = 0;
    public static final int NOT_YOUR_TURN = 1;
    private static final int WRONG_ARGUMENT = 2;
    private static final int HARDWARE = 3;
    private static final int UNSUPPORTED = 4;
    private static final int WRONG_STATE = 5;

    /** Starts a message that the server sends unasked. */
    static final int KEY = 6;

    private static final int BAND = 64;
    private static final long NO_GLYPH = -1;
    private static final int WHOLE = Integer.MIN_VALUE;

    private ByteBuffer bytes;

    /** Starts one to write, with room for its length in front. */
    public Message() {
        bytes = ByteBuffer.allocate(64).putInt(0);
    }

    public Message(ByteBuffer received) {
        bytes = received;
    }

    /** Returns what was written, after its length. */
    public ByteBuffer framed() {
        return bytes.duplicate().flip().putInt(0, bytes.position() - Integer.BYTES);
    }

    /** Returns the fields that were written. */
    public byte[] toBytes() {
        return Arrays.copyOfRange(bytes.array(), Integer.BYTES, bytes.position());
    }

    private Message reserve(int more) {
        if (bytes.remaining() < more) {
            bytes = ByteBuffer.allocate(Math.max(2 * bytes.capacity(), bytes.position() + more))
                    .put(bytes.flip());
        }
        return this;
    }

    public Message putByte(int value) {
        reserve(1).bytes.put((byte) value);
        return this;
    }

    public Message putFlag(boolean value) {
        return putByte(value ? 1 : 0);
    }

    public Message putInt(int value) {
        reserve(Integer.BYTES).bytes.putInt(value);
        return this;
    }

    public Message putLong(long value) {
        reserve(Long.BYTES).bytes.putLong(value);
        return this;
    }

    public Message putDouble(double value) {
        return putLong(Double.doubleToLongBits(value));
    }

    public Message putBytes(byte[] value) {
        putInt(value.length).reserve(value.length).bytes.put(value);
        return this;
    }

    public Message putText(String value) {
        return putBytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public int getByte() {
        return need(1).get() & 0xFF;
    }

    public boolean getFlag() {
        return getByte() != 0;
    }

    public int getInt() {
        return need(Integer.BYTES).getInt();
    }

    public long getLong() {
        return need(Long.BYTES).getLong();
    }

    public double getDouble() {
        return Double.longBitsToDouble(getLong());
    }

    public byte[] getBytes() {
        int length = getInt();
        ByteBuffer source = need(length);
        byte[] value = new byte[length];
        source.get(value);
        return value;
    }

    public String getText() {
        return new String(getBytes(), StandardCharsets.UTF_8);
    }

    public <E extends Enum<E>> E getName(Class<E> type) {
        return Enum.valueOf(type, getText());
    }

    boolean hasMore() {
        return bytes.hasRemaining();
    }

    private ByteBuffer need(int count) {
        if (count < 0 || bytes.remaining() < count) {
            throw new IllegalArgumentException("a message on the server's socket ends too soon");
        }
        return bytes;
    }

    /** Writes dots or cells alone, for a reader that knows their size. */
    public Message putPicture(Drawing picture) {
        return picture.isGraphic() ? put(picture.frame()) : put(picture.screen());
    }

    /** Reads dots or cells into a blank picture, and returns that. */
    public Drawing getPicture(Drawing blank) {
        return blank.isGraphic() ? Drawing.of(getFrame(blank.frame())) : Drawing.of(getScreen(blank.screen()));
    }

    public Message put(Drawing drawing) {
        putInt(drawing.row().orElse(WHOLE))
                .putLong(drawing.time().orElse(Duration.ZERO).toNanos())
                .putFlag(drawing.isGraphic());
        return drawing.isGraphic()
                ? putInt(drawing.frame().width())
                        .putInt(drawing.frame().height())
                        .put(drawing.frame())
                : putInt(drawing.screen().columns())
                        .putInt(drawing.screen().rows())
                        .put(drawing.screen());
    }

    public Drawing getDrawing() {
        int row = getInt();
        long nanos = getLong();
        Drawing drawing = getPicture(
                getFlag()
                        ? Drawing.of(new Framebuffer(getInt(), getInt()))
                        : Drawing.of(new TextScreen(getInt(), getInt())));
        drawing = row == WHOLE ? drawing : drawing.atRow(row);
        return nanos == 0 ? drawing : drawing.lasting(Duration.ofNanos(nanos));
    }

    /** Reads names and values to the message's end. */
    Map<String, String> getOptions() {
        Map<String, String> options = new LinkedHashMap<>();
        while (hasMore()) {
            options.put(getText(), getText());
        }
        return options;
    }

    private Message put(Framebuffer frame) {
        reserve(Long.BYTES * frame.width());
        for (int y = 0; y < frame.height(); y += BAND) {
            for (int x = 0; x < frame.width(); x++) {
                putLong(frame.strip(x, y));
            }
        }
        return this;
    }

    private Framebuffer getFrame(Framebuffer frame) {
        for (int y = 0; y < frame.height(); y += BAND) {
            for (int x = 0; x < frame.width(); x++) {
                frame.setStrip(x, y, -1L, getLong());
            }
        }
        return frame;
    }

    private Message put(TextScreen screen) {
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                Optional<Glyph> glyph = screen.glyphAt(column, row);
                putInt(screen.codePointAt(column, row))
                        .putLong(glyph.isPresent() ? glyph.get().dots() : NO_GLYPH);
            }
        }
        return putText(screen.cursor().isPresent() ? screen.cursor().get().name() : "")
                .putInt(screen.cursorColumn())
                .putInt(screen.cursorRow());
    }

    private TextScreen getScreen(TextScreen screen) {
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                int codePoint = getInt();
                long dots = getLong();
                if (dots != NO_GLYPH) {
                    screen.glyph(column, row, new Glyph(dots), codePoint);
                } else if (codePoint != ' ') {
                    screen.text(column, row, Character.toString(codePoint));
                }
            }
        }
        String cursor = getText();
        return cursor.isEmpty() ? screen : screen.cursor(getInt(), getInt(), Cursor.valueOf(cursor));
    }

    public Message put(Status status) {
        return putDouble(status.temperature().value())
                .putText(status.temperatureSource().name())
                .putDouble(status.driveVoltage().value())
                .putDouble(status.trim().value())
                .putDouble(status.backlightLimit().value())
                .putDouble(status.backlightLevel().orElse(Double.NaN))
                .putFlag(status.isAsleep())
                .putLong(status.busFaults());
    }

    public Status getStatus() {
        return new StatusSnapshot(
                new Celsius(getDouble()),
                getName(Status.TemperatureSource.class),
                new Volts(getDouble()),
                new Volts(getDouble()),
                new Milliamps(getDouble()),
                unlessNan(getDouble()),
                getFlag(),
                getLong());
    }

    public Message put(Rgb colour) {
        return putByte(colour.red()).putByte(colour.green()).putByte(colour.blue());
    }

    public Message put(Backlight light) {
        return putDouble(light.level())
                .put(light.colour())
                .putDouble(light.current().value())
                .putFlag(light.isDimmable())
                .putFlag(light.isRgb());
    }

    public Rgb getColour() {
        return new Rgb(getByte(), getByte(), getByte());
    }

    private static OptionalDouble unlessNan(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the reply that tells a client of a failure. */
    public static Message failure(RuntimeException e) {
        int outcome = e instanceof IllegalArgumentException
                ? WRONG_ARGUMENT
                : e instanceof HardwareException
                        ? HARDWARE
                        : e instanceof UnsupportedOperationException ? UNSUPPORTED : WRONG_STATE;
        return new Message().putByte(outcome).putText(Objects.requireNonNullElse(e.getMessage(), e.toString()));
    }

    public RuntimeException getFailure(int outcome) {
        String message = String.join("\n", PlainText.lines(getText()));
        return switch (outcome) {
            case WRONG_ARGUMENT -> new IllegalArgumentException(message);
            case HARDWARE -> new HardwareException(message);
            case UNSUPPORTED -> new UnsupportedOperationException(message);
            default -> new IllegalStateException(message);
        };
    }
}
