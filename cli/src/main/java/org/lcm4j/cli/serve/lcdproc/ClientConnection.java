package org.lcm4j.cli.serve.lcdproc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.lcm4j.cli.serve.net.Closing;

/** One client's connection. While its replies cannot be sent, no more of its commands are read. */
final class ClientConnection {
    final LcdprocClient client = new LcdprocClient();

    private final SocketChannel channel;
    private final SelectionKey key;
    private final Optional<Charset> encoding;
    private final StringBuilder line = new StringBuilder();
    private boolean overlong;
    private ByteBuffer unsent = ByteBuffer.allocate(0);
    private long lastProgress;

    /** With an encoding, the protocol is given each line in UTF-8, and its replies are turned back. */
    ClientConnection(SocketChannel channel, Selector selector, Optional<Charset> encoding) throws IOException {
        this.encoding = encoding;
        this.channel = channel;
        this.key = channel.register(selector, SelectionKey.OP_READ, this);
    }

    /** Runs the commands in one buffer's worth of input, so that a flood takes no more than its turn. */
    void read(ByteBuffer buffer, LcdprocProtocol protocol) {
        try {
            client.leaving |= channel.read(buffer.clear()) < 0;
        } catch (IOException vanished) {
            client.leaving = true;
        }
        buffer.flip();
        while (buffer.hasRemaining() && !client.leaving) {
            char next = (char) (buffer.get() & 0xFF);
            if (next == '\n' || next == '\r' || next == 0) {
                endLine(protocol);
            } else if (line.length() < ClientLimits.LINE_BYTES) {
                line.append(next);
            } else if (!overlong) {
                overlong = true;
                client.refuse("Line too long (the limit is " + ClientLimits.LINE_BYTES + " bytes)");
            }
        }
    }

    private void endLine(LcdprocProtocol protocol) {
        if (!overlong && line.length() > 0) {
            protocol.execute(
                    client,
                    encoding.isPresent() ? recoded(line.toString(), encoding.get(), StandardCharsets.UTF_8) : line);
        }
        overlong = false;
        line.setLength(0);
    }

    /** Sends what it can. Returns whether the client is still there. */
    boolean flush(long now) {
        try {
            while (unsent.hasRemaining() || client.hasReplies()) {
                if (!unsent.hasRemaining()) {
                    String replies = client.takeReplies();
                    unsent = ByteBuffer.wrap(encoding.map(own -> recoded(replies, StandardCharsets.UTF_8, own))
                            .orElse(replies)
                            .getBytes(StandardCharsets.ISO_8859_1));
                    lastProgress = now;
                }
                if (channel.write(unsent) == 0) {
                    key.interestOps(SelectionKey.OP_WRITE);
                    return now - lastProgress < ClientLimits.STALL.toNanos();
                }
                lastProgress = now;
            }
            key.interestOps(SelectionKey.OP_READ);
            return !client.leaving;
        } catch (IOException vanished) {
            return false;
        }
    }

    /** The protocol holds each byte as one character. */
    private static String recoded(String bytes, Charset from, Charset to) {
        return new String(
                new String(bytes.getBytes(StandardCharsets.ISO_8859_1), from).getBytes(to),
                StandardCharsets.ISO_8859_1);
    }

    boolean isStalled() {
        return unsent.hasRemaining();
    }

    void close() {
        Closing.quietly(channel);
    }
}
