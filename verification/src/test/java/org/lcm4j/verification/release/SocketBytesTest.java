package org.lcm4j.verification.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Today's server answers protocol 1 with the bytes that the release's server gave. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SocketBytesTest {
    /** Each has a comment, the server's options, and then a line for each exchange. */
    static final List<String> RECORDINGS = List.of("socket-graphic.txt", "socket-contrast.txt", "socket-character.txt");

    private static final HexFormat HEX = HexFormat.of();

    @Test
    void everyCallOfTheReleaseIsRecordedSucceeding() throws IOException {
        Set<String> codes = new HashSet<>();
        for (String recording : RECORDINGS) {
            Files.readAllLines(Release.file(recording)).stream()
                    .skip(3)
                    .map(line -> line.split(" "))
                    .filter(exchange -> exchange[2].startsWith("00"))
                    .forEach(exchange -> codes.add(exchange[1].substring(0, 2)));
        }
        assertThat(codes).hasSize(21);
    }

    @ParameterizedTest
    @FieldSource("RECORDINGS")
    void everyReplyStartsWithTheReleasesBytes(String recording, @TempDir Path folder) throws Exception {
        List<String> lines = Files.readAllLines(Release.file(recording));
        Path socket = folder.resolve("s.sock");
        String arguments = "--sim --socket " + socket + " " + lines.get(1) + " serve";
        Process server = Release.start(folder, "org.lcm4j.cli.Main", arguments.split(" "));
        try (SocketChannel channel = connect(server, socket)) {
            DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
            DataOutputStream out = new DataOutputStream(Channels.newOutputStream(channel));
            for (String line : lines.subList(2, lines.size())) {
                String[] exchange = line.split(" ");
                if (!exchange[1].equals("-")) {
                    out.writeInt(exchange[1].length() / 2);
                    out.write(HEX.parseHex(exchange[1]));
                }
                // The protocol lets a later server add fields at the end of a message.
                assertThat(HEX.formatHex(in.readNBytes(in.readInt())))
                        .as(exchange[0])
                        .startsWith(exchange[2]);
            }
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    /** Waits for the server's first line, since it drops a client that comes before its socket has its permissions. */
    private static SocketChannel connect(Process server, Path socket) throws Exception {
        while (Files.size(socket.resolveSibling("output")) == 0) {
            String errors = Files.readString(socket.resolveSibling("errors"));
            assertThat(server.isAlive()).as(errors).isTrue();
            Thread.sleep(20);
        }
        return SocketChannel.open(UnixDomainSocketAddress.of(socket));
    }
}
