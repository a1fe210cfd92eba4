package org.lcm4j.internal.socket;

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
import java.time.Duration;

/** Carries whole messages over a socket, and gives up on a peer that stalls. One thread uses it; any may close it. */
public final class MessageChannel implements AutoCloseable {
    private final SocketChannel channel;
    private final Selector selector;
    private final SelectionKey key;
    private final long timeoutNanos;
    private final int longest;
    private final ByteBuffer header = ByteBuffer.allocate(Integer.BYTES);
    private volatile long lastUsed = System.nanoTime();

    public MessageChannel(SocketChannel channel, Duration timeout, int longest) throws IOException {
        this.channel = channel;
        this.timeoutNanos = timeout.toNanos();
        this.longest = longest;
        try {
            channel.configureBlocking(false);
            selector = Selector.open();
        } catch (IOException e) {
            channel.close();
            throw e;
        }
        key = channel.register(selector, 0);
    }

    public void send(Message message) throws IOException {
        lastUsed = System.nanoTime();
        long deadline = lastUsed + timeoutNanos;
        ByteBuffer bytes = message.framed();
        for (channel.write(bytes); bytes.hasRemaining(); channel.write(bytes)) {
            await(SelectionKey.OP_WRITE, millisUntil(deadline));
        }
    }

    /** Sends a short message from any thread without waiting, and hangs up on a peer that has stopped reading. */
    void offer(Message message) {
        ByteBuffer bytes = message.framed();
        try {
            channel.write(bytes);
        } catch (IOException gone) {
            close();
        }
        if (bytes.hasRemaining()) {
            close();
        }
    }

    /** Returns when it last sent a message, by {@link System#nanoTime}. */
    public long lastUsed() {
        return lastUsed;
    }

    /** Sleeps until the peer sends something or leaves, however long that takes. */
    public void awaitMessage() throws IOException {
        boolean ready;
        do {
            ready = await(SelectionKey.OP_READ, 0);
        } while (!ready);
    }

    public Message receive() throws IOException {
        long deadline = System.nanoTime() + timeoutNanos;
        int length = fill(header.clear(), deadline).getInt();
        if (length < 1 || length > longest) {
            throw new ProtocolException("it speaks another protocol");
        }
        return new Message(fill(ByteBuffer.allocate(length), deadline));
    }

    private ByteBuffer fill(ByteBuffer bytes, long deadline) throws IOException {
        while (bytes.hasRemaining()) {
            int count = channel.read(bytes);
            if (count < 0) {
                throw new EOFException();
            }
            if (count == 0) {
                await(SelectionKey.OP_READ, millisUntil(deadline));
            }
        }
        return bytes.flip();
    }

    private boolean await(int operation, long millis) throws IOException {
        // An interrupt is kept for the caller: giving up halfway would leave the reply to the next request.
        boolean interrupted = Thread.interrupted();
        try {
            key.interestOps(operation);
            boolean ready = selector.select(millis) > 0;
            selector.selectedKeys().clear();
            return ready;
        } catch (ClosedSelectorException | CancelledKeyException e) {
            throw new IOException("the connection is closed", e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static long millisUntil(long deadline) throws IOException {
        long millis = (deadline - System.nanoTime()) / 1_000_000;
        if (millis <= 0) {
            throw new SocketTimeoutException("it does not answer");
        }
        return millis;
    }

    @Override
    public void close() {
        try (channel) {
            selector.close();
        } catch (IOException e) {
            // The descriptors are gone even so.
            return;
        }
    }
}
