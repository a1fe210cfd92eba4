package org.lcm4j.cli.serve.lcdproc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lcm4j.cli.serve.Served.eventually;

import java.io.IOException;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.api.HardwareException;
import org.lcm4j.cli.serve.Served;
import org.lcm4j.cli.serve.net.ListenAddress;
import org.lcm4j.cli.serve.net.LocalUsers;

class LcdprocServiceTest {
    private static final String SCREEN = "hello\nscreen_add s\nwidget_add s w string\nwidget_set s w 1 1 ";

    private Served served;
    private TcpClient line;

    @BeforeEach
    void start(@TempDir Path directory) throws IOException {
        served = new Served(directory, Modules.AGM2004A_802);
        line = new TcpClient(served.port);
    }

    @AfterEach
    void stop() throws IOException {
        line.close();
        served.close();
        assertThat(served.warnings).isEmpty();
        assertThat(served.sim.violations()).isEmpty();
    }

    @Test
    void badBytesNeverDropTheSession() throws IOException {
        byte[] noise = new byte[20_000];
        new Random(1).nextBytes(noise);

        line.say(SCREEN + "x\n" + new String(noise, StandardCharsets.ISO_8859_1));

        assertThat(line.say("widget_set s w 1 1 {ÿþÀ}\nwidget_set s w 1 1 alive"))
                .containsExactly("success", "success");
        shows("alive");
    }

    @Test
    void linesMayEndInCrLfAndArriveInPieces() throws IOException {
        line.write("hello\r\nno");
        assertThat(line.read()).startsWith("connect");

        assertThat(line.say("op\r\n\r\n")).containsExactly("noop complete");
    }

    @Test
    void anOverlongLineIsRefusedOnceAndTheNextIsRead() throws IOException {
        line.say("hello");

        assertThat(line.say("x".repeat(1_000_000) + "\nnoop"))
                .containsExactly("huh? Line too long (the limit is 8192 bytes)", "noop complete");
    }

    @Test
    void aClientThatFloodsAndNeverReadsHoldsUpNobody() throws Exception {
        Thread flood;
        try (TcpClient rude = new TcpClient(served.port)) {
            AtomicInteger sent = new AtomicInteger();
            flood = new Thread(() -> assertThatIOException().isThrownBy(() -> {
                while (sent.incrementAndGet() > 0) {
                    rude.write("test_func a b c d e f g h\n".repeat(1000));
                }
            }));
            flood.start();
            eventually(() -> sent.get() > 20);

            assertThat(line.say(SCREEN + "polite")).hasSize(4);
            shows("polite");
        }
        flood.join();
    }

    @Test
    void aClientThatTakesNoReplyForTenSecondsIsGivenUp() throws IOException {
        try (ServerSocketChannel listener = ListenAddress.listen("LCDproc", ListenAddress.parse("LCDproc", "0"));
                TcpClient deaf = new TcpClient(listener.socket().getLocalPort());
                SocketChannel accepted = listener.accept();
                Selector selector = Selector.open()) {
            accepted.configureBlocking(false);
            accepted.socket().setSendBufferSize(4096);
            ClientConnection peer = new ClientConnection(accepted, selector, Optional.empty());
            peer.client.send("x".repeat(20_000_000));

            assertThat(peer.flush(0)).isTrue();
            assertThat(peer.flush(Duration.ofSeconds(9).toNanos())).isTrue();
            assertThat(peer.isStalled()).isTrue();
            AtomicLong seconds = new AtomicLong(9);
            eventually(
                    () -> !peer.flush(Duration.ofSeconds(seconds.addAndGet(10)).toNanos()));
        }
    }

    @Test
    void theScreensOfAClientThatVanishesGoWithIt() throws IOException {
        line.say(SCREEN + "here");
        shows("here");
        line.write("widget_set s w 1 1 {half a li");

        line.socket.setSoLinger(true, 0);
        line.close();

        shows("");
    }

    @Test
    void byeEndsTheSessionAfterTheRepliesBeforeIt() throws IOException {
        line.write("hello\nbye\nnoop\n");

        assertThat(line.read()).startsWith("connect");
        assertThat(line.read()).isNull();
    }

    @Test
    void aFullServerDropsSilentConnectionsBeforeItRefusesAClient() throws IOException {
        List<TcpClient> clients = new ArrayList<>();
        while (clients.size() < ClientLimits.CLIENTS) {
            clients.add(new TcpClient(served.port));
            assertThat(clients.get(clients.size() - 1).say("hello")).hasSize(1);
        }

        assertThat(line.read()).isNull();
        try (TcpClient late = new TcpClient(served.port)) {
            assertThat(late.read()).isEqualTo("huh? Too many clients (the limit is 64)");
        }
        for (TcpClient client : clients) {
            client.close();
        }
    }

    @Test
    void stoppingLeavesThePictureAndFreesThePort() throws IOException {
        line.say(SCREEN + "stays");
        shows("stays");

        served.stopListening();

        assertThat(served.sim.text()).startsWith("stays");
        try (LcdprocService again =
                new LcdprocService("" + served.port, Optional.empty(), new LocalUsers(served.socket))) {
            assertThat(again.address()).isEqualTo("127.0.0.1:" + served.port);
        }
    }

    @Test
    void aPortInUseIsNamed() {
        assertThatExceptionOfType(HardwareException.class)
                .isThrownBy(() -> new LcdprocService("" + served.port, Optional.empty(), new LocalUsers(served.socket)))
                .withMessageContainingAll("127.0.0.1:" + served.port, "stop LCDd");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "lcd", "65536", "-1", "127.0.0.1:", "127.0.0.1", "::1:13666", "[::g]:1"})
    void aWrongAddressIsRefusedWithExamples(String address) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ListenAddress.parse("LCDproc", address))
                .withMessageContaining("ADDRESS:PORT");
    }

    @ParameterizedTest
    @CsvSource({"13666,127.0.0.1:13666", ":13666,127.0.0.1:13666", "0.0.0.0:1,0.0.0.0:1", "[::1]:2,[0:0:0:0:0:0:0:1]:2"
    })
    void anAddressIsLoopbackUnlessGiven(String given, String meant) {
        assertThat(ListenAddress.name(ListenAddress.parse("LCDproc", given))).isEqualTo(meant);
    }

    private void shows(String text) {
        eventually(() -> served.sim.text().strip().equals(text));
    }
}
