package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.internal.claim.UnixSockets;
import org.lcm4j.sim.Simulator;

/** Commands against a server that knows only the first release's calls, as after an upgrade and before a restart. */
@Timeout(120)
class OlderServerTest {
    private static final int FIRST_NEW_CALL = 13;
    private static final int FIRST_CALL_IN_TURN = 32;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"amg12864r2", "agm2004a-802"})
    void whatTheReleaseCouldDoStillWorksAndTheRestSaysToRestart(String id) throws IOException {
        Simulator module = Simulator.of(Modules.named(id));
        Path real = folder.resolve("real");
        Path older = folder.resolve("older");
        try (Cli.Running server = Cli.wiredTo(module).start("serve", "--socket", real);
                ServerSocketChannel listener = UnixSockets.listen(older)) {
            server.awaitLine();
            new Thread(() -> relayAll(listener, real)).start();
            Cli cli = Cli.with("--socket", older.toString());

            for (String command : List.of("clear", "pattern checker", "backlight on", "status", "text hi")) {
                cli.run((Object[]) command.split(" ")).succeeded();
            }
            if (module.module() instanceof GraphicModule) {
                assertThat(cli.run("contrast", "+0.1").succeeded()).contains("+0.1 V");
            }
            for (String command : List.of("text --row 2 x", "power-down", "keys")) {
                assertThat(cli.run((Object[]) command.split(" ")).refused()).contains("older", "restart");
            }

            assertThat(module.text()).startsWith("hi\n");
        }
    }

    private static void relayAll(ServerSocketChannel listener, Path server) {
        try {
            while (true) {
                SocketChannel client = listener.accept();
                new Thread(() -> relay(client, server)).start();
            }
        } catch (IOException closed) {
            return;
        }
    }

    /** Passes each exchange on, with a code that no server knows in place of a new call's. */
    private static void relay(SocketChannel client, Path socket) {
        try (client;
                SocketChannel server = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            while (true) {
                client.write(receive(server));
                ByteBuffer request = receive(client);
                int call = request.get(Integer.BYTES);
                server.write(
                        call >= FIRST_NEW_CALL && call < FIRST_CALL_IN_TURN
                                ? request.put(Integer.BYTES, (byte) 0xFF)
                                : request);
            }
        } catch (IOException gone) {
            return;
        }
    }

    private static ByteBuffer receive(SocketChannel channel) throws IOException {
        DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
        byte[] fields = in.readNBytes(in.readInt());
        return ByteBuffer.allocate(Integer.BYTES + fields.length)
                .putInt(fields.length)
                .put(fields)
                .flip();
    }
}
