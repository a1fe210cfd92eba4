package org.lcm4j.internal.socket;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.lcm4j.internal.session.SessionJson;

/**
 * Lines on a socket. One thread may read while others write. An interrupt neither closes it nor is lost, as it would
 * on a blocking channel.
 */
public final class LineChannel implements AutoCloseable {
    /** The most bytes in a line to a server. */
    public static final int LONGEST_REQUEST = 256 << 10;

    private static final long WRITE_MILLIS = 10_000;

    private final SocketChannel channel;
    private final Selector readable;
    private final int longest;
    private final ByteBuffer incoming = ByteBuffer.allocate(8192).flip();

    /** Takes a channel over, and the most bytes in a line that it is to read. */
    public LineChannel(SocketChannel channel, int longest) throws IOException {
        this.channel = channel;
        this.longest = longest;
        try {
            readable = watch(SelectionKey.OP_READ);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    private Selector watch(int operation) throws IOException {
        Selector selector = Selector.open();
        try {
            channel.configureBlocking(false).register(selector, operation);
            return selector;
        } catch (IOException e) {
            selector.close();
            throw e;
        }
    }

    /** Sends a line, or closes the channel and throws if the other end takes none of it for ten seconds. */
    public synchronized void send(JsonObject message) throws IOException {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(message + "\n");
        try {
            for (channel.write(bytes); bytes.hasRemaining(); channel.write(bytes)) {
                try (Selector writable = watch(SelectionKey.OP_WRITE)) {
                    await(writable, WRITE_MILLIS);
                }
            }
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /**
     * Returns the next line. The last one needs no line feed.
     *
     * @param millis the longest silence; 0 for no limit
     * @throws EOFException at the end
     * @throws ProtocolException if the line is too long
     */
    public byte[] receive(long millis) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (incoming.hasRemaining() || fill(millis)) {
            int start = incoming.position();
            int end = start;
            while (end < incoming.limit() && incoming.get(end) != '\n') {
                end++;
            }
            line.write(incoming.array(), start, end - start);
            incoming.position(Math.min(end + 1, incoming.limit()));
            if (line.size() > longest) {
                throw new ProtocolException("a line may have " + (longest >> 10) + " KiB at most");
            }
            if (end < incoming.limit()) {
                return line.toByteArray();
            }
        }
        if (line.size() == 0) {
            throw new EOFException();
        }
        return line.toByteArray();
    }

    private boolean fill(long millis) throws IOException {
        int count = channel.read(incoming.clear());
        for (; count == 0; count = channel.read(incoming)) {
            await(readable, millis);
        }
        incoming.flip();
        return count > 0;
    }

    private static void await(Selector selector, long millis) throws IOException {
        boolean interrupted = Thread.interrupted();
        long start = System.nanoTime();
        try {
            if (selector.select(key -> {}, millis) == 0
                    && millis > 0
                    && System.nanoTime() - start >= millis * 1_000_000) {
                throw new SocketTimeoutException("it does not answer");
            }
        } catch (ClosedSelectorException | CancelledKeyException e) {
            throw new IOException("the connection is closed", e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /**
     * Reads a line as a JSON object.
     *
     * @throws IllegalArgumentException if it is none
     */
    public static JsonObject parse(byte[] line) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(line))
                    .toString();
            if (SessionJson.GSON.fromJson(text, JsonElement.class) instanceof JsonObject object) {
                return object;
            }
        } catch (CharacterCodingException | JsonParseException e) {
            throw new IllegalArgumentException("that line is not JSON in UTF-8", e);
        }
        throw new IllegalArgumentException("that line is not a JSON object");
    }

    @Override
    public void close() {
        try (channel) {
            readable.close();
        } catch (IOException e) {
            // The descriptors are gone even so.
            return;
        }
    }
}
