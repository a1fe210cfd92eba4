package org.lcm4j.server.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lcm4j.Modules;
import org.lcm4j.api.HardwareException;
import org.lcm4j.internal.claim.UnixSockets;
import org.lcm4j.internal.socket.Connection;
import org.lcm4j.internal.socket.RemoteLcd;
import org.lcm4j.server.Served;

/** The bytes on the socket, which are promised to other programs. */
@Timeout(120)
class ProtocolTest {
    @TempDir
    Path directory;

    @Test
    void theGreetingAndAFrameAreLaidOutAsDocumented() throws IOException {
        try (Served served = new Served(directory, Modules.AMG12864R2);
                SocketChannel raw = SocketChannel.open(UnixDomainSocketAddress.of(served.server.socket()))) {
            assertThat(receive(raw))
                    .isEqualTo(hex("LCM4") + "00000001" + "00" + "0000000a" + hex("sim-spi0-0") + "0000000a"
                            + hex("amg12864r2") + "01" + "00000080" + "00000040" + "00");

            send(
                    raw,
                    "0d" + "80000000" + "00".repeat(8) + "01" + "00000080" + "00000040" + "00".repeat(8)
                            + "0000000000000004" + "00".repeat(8 * 126));

            assertThat(receive(raw)).isEqualTo("0000000000");
            assertThat(served.sim.glass().toString().lines().toList().get(2)).startsWith(".#.");
        }
    }

    @Test
    void wrongRequestsAreAnsweredAndAnOverlongOneEndsOnlyItsConnection() throws IOException {
        try (Served served = new Served(directory, Modules.AMG12864R2);
                SocketChannel raw = SocketChannel.open(UnixDomainSocketAddress.of(served.server.socket()));
                RemoteLcd other = served.connect()) {
            receive(raw);
            Map<String, String> outcomes = Map.of("ff", "04", "0d", "02", "057fffffff", "02", "2800000001", "04");
            for (Map.Entry<String, String> each : outcomes.entrySet()) {
                send(raw, each.getKey());
                assertThat(receive(raw)).as(each.getKey()).startsWith(each.getValue());
            }

            raw.write(ByteBuffer.allocate(4).putInt(0, Integer.MAX_VALUE));

            assertThat(raw.read(ByteBuffer.allocate(1))).isNegative();
            assertThat(other.text("still here")).isTrue();
        }
    }

    @Test
    void connectionsThatStallMakeRoomForACommand() throws IOException {
        List<SocketChannel> stalled = new ArrayList<>();
        try (Served served = new Served(directory, Modules.AMG12864R2)) {
            while (stalled.size() < 40) {
                stalled.add(SocketChannel.open(UnixDomainSocketAddress.of(served.server.socket())));
            }

            try (RemoteLcd lcd = served.connect()) {
                lcd.text("let in");
            }

            assertThat(served.sim.text()).startsWith("let in");
        }
        stalled.forEach(Closing::quietly);
    }

    @Test
    void aServerOfAnotherVersionIsNamed() throws Exception {
        Path socket = directory.resolve("newer");
        try (ServerSocketChannel newer = UnixSockets.listen(socket)) {
            CompletableFuture<?> client = CompletableFuture.supplyAsync(() -> Connection.open(socket, null));
            try (SocketChannel accepted = newer.accept()) {
                send(accepted, hex("LCM4") + "00000002");

                assertThatThrownBy(client::get)
                        .cause()
                        .isInstanceOf(HardwareException.class)
                        .hasMessageContainingAll("version 2", "restart");
            }
        }
    }

    private static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
    }

    private static void send(SocketChannel channel, String hex) throws IOException {
        channel.write(ByteBuffer.wrap(HexFormat.of().parseHex("%08x".formatted(hex.length() / 2) + hex)));
    }

    private static String receive(SocketChannel channel) throws IOException {
        DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
        return HexFormat.of().formatHex(in.readNBytes(in.readInt()));
    }
}
