package org.lcm4j.internal.socket;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.internal.claim.UnixSockets;

/** A connection to a server that has greeted. */
public record ServerLink(Path socket, LineChannel channel, Greeting greeting) {
    static final long PATIENCE_MILLIS = 10_000;
    private static final int LONGEST_REPLY = 16 << 20;

    /** Tells the server a command's options. Returns nothing if no server is there, or none that lets this user in. */
    public static Optional<ServerLink> open(Path socket, Map<String, String> options) {
        JsonObject hello = new JsonObject();
        JsonObject given = new JsonObject();
        options.forEach(given::addProperty);
        hello.add(Wire.HELLO, given);
        LineChannel channel;
        try {
            channel = new LineChannel(UnixSockets.connect(socket), LONGEST_REPLY);
        } catch (IOException absent) {
            return Optional.empty();
        }
        try {
            channel.send(hello);
            return Optional.of(new ServerLink(
                    socket,
                    channel,
                    Wire.valueOf(LineChannel.parse(channel.receive(PATIENCE_MILLIS)), Greeting.class)));
        } catch (SocketTimeoutException | RuntimeException e) {
            channel.close();
            throw lost(
                    socket,
                    e instanceof IllegalArgumentException
                            ? "it speaks another protocol"
                            : String.valueOf(e.getMessage()));
        } catch (IOException stopping) {
            channel.close();
            return Optional.empty();
        }
    }

    static HardwareException lost(Path socket, String why) {
        return new HardwareException(
                "cannot use the server at " + UserFiles.name(socket) + ": " + why + "; restart it");
    }
}
