package org.lcm4j.cli.serve;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** A program that speaks to a server's socket as the manual says, with none of the library. */
public final class Script implements AutoCloseable {
    private final SocketChannel channel;
    private final BufferedReader lines;

    public Script(Path socket) throws IOException {
        channel = SocketChannel.open(UnixDomainSocketAddress.of(socket));
        lines = new BufferedReader(Channels.newReader(channel, StandardCharsets.UTF_8));
    }

    public void send(byte[] bytes) throws IOException {
        channel.write(ByteBuffer.wrap(bytes));
    }

    /** Sends a line, and returns the next that comes. */
    public String say(String line) throws IOException {
        send((line + "\n").getBytes(StandardCharsets.UTF_8));
        return hear();
    }

    /** Returns the next line, or an empty one at the end. */
    public String hear() throws IOException {
        return Objects.requireNonNullElse(lines.readLine(), "");
    }

    /** Runs a command with this standard input. */
    public JsonObject run(String input, String... words) throws IOException {
        return JsonParser.parseString(say(new Gson().toJson(Map.of("run", words, "in", input))))
                .getAsJsonObject();
    }

    public void finish() throws IOException {
        channel.shutdownOutput();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
