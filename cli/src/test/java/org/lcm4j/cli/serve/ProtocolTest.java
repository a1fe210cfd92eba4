package org.lcm4j.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.api.HardwareException;
import org.lcm4j.internal.claim.UnixSockets;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.SessionJson;
import org.lcm4j.internal.socket.ServerLink;

/** The lines on the socket, which are promised to other programs. */
@Timeout(120)
class ProtocolTest {
    private static final String DONE = "{\"status\":0,\"out\":\"\",\"err\":\"\"}";
    private static final String DRAW = "{\"run\": [\"text\", \"--row\", \"2\", \"Door open\"]}";

    @TempDir
    Path directory;

    private Served served;
    private Script script;

    @BeforeEach
    void connect() throws IOException {
        served = new Served(directory, Modules.AGM2004A_802);
        script = new Script(served.socket);
    }

    @AfterEach
    void stop() throws IOException {
        script.close();
        served.close();
    }

    @Test
    void oneLineDrawsAndOneAnswers() throws IOException {
        assertThat(script.say(DRAW)).isEqualTo(DONE);
        assertThat(script.say("{\"run\": [\"text\", \"--row\", 3], \"in\": \"Tür \\\"zu\\\"\"}\r"))
                .isEqualTo(DONE);

        assertThat(served.sim.text()).isEqualTo("\nDoor open\nTür \"zu\"\n\n");
        assertThat(script.run("", "screenshot", "-", "--format", "txt")
                        .get("out")
                        .getAsString())
                .contains("\nDoor open ");
    }

    @Test
    void theLastLineNeedsNoLineFeed() throws IOException {
        script.send(DRAW.getBytes(StandardCharsets.UTF_8));
        script.finish();

        assertThat(List.of(script.hear(), script.hear())).containsExactly(DONE, "");
    }

    @Test
    void keysComeOnceTheyAreAskedFor() throws IOException {
        assertThat(script.say("{\"keys\": true}")).isEqualTo(DONE);
        served.sim.click("up");

        assertThat(List.of(script.hear(), script.hear()))
                .containsExactly("{\"key\":\"up\",\"kind\":\"press\"}", "{\"key\":\"up\",\"kind\":\"release\"}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "text hi",
                "[\"text\", \"hi\"]",
                "null",
                "{}",
                "{run: [text, hi]}",
                "{\"run\": \"text hi\"}",
                "{\"run\": []}",
                "{\"run\": [\"text\", null]}",
                "{\"run\": [\"text\", [\"hi\"]]}",
                "{\"run\": [\"text\"], \"input\": \"hi\"}",
                "{\"run\": [\"text\", \"hi\"]} {}",
                "{\"keys\": false}",
                "{\"run\": [\"raw\", \"01\"]}",
                "{\"run\": [\"serve\"]}",
                "{\"run\": [\"bar\"]}",
                "{\"run\": [\"image\", \"pom.xml\"]}",
                "{\"run\": [\"screenshot\", \"taken.txt\"]}",
                "{\"run\": [\"text\", \"--file\", \"pom.xml\"]}",
                "{\"run\": [\"text\", \"--font\", \"pom.xml\", \"hi\"]}",
                "{\"run\": [\"text\", \"--config=pom.xml\", \"hi\"]}",
                "{\"run\": [\"text\", \"--snapshot\", \"a.png\", \"hi\"]}",
                "{\"run\": [\"text\", \"--rotate\", 180, \"hi\"]}",
                "{\"run\": [\"text\", \"--follow\"]}",
                "{\"change\": 1}",
                "{\"change\": \"Show\", \"value\": {}}",
                "{\"ask\": []}",
                "{\"hello\": 1}"
            })
    void aWrongLineGetsStatus2AndTheConnectionGoesOn(String line) throws IOException {
        assertThat(script.say(line))
                .startsWith("{\"status\":2,\"out\":\"\",\"err\":\"")
                .doesNotContain("java.", "com.google");
        assertThat(served.sim.text()).isBlank();
        assertThat(script.say(DRAW)).isEqualTo(DONE);
    }

    @Test
    void anArgumentThatLooksLikeAFileOfArgumentsIsText() throws IOException {
        script.run("", "text", "@pom.xml");

        assertThat(served.sim.text()).startsWith("@pom.xml\n");
    }

    @Test
    void anOverlongLineEndsOnlyItsConnection() throws IOException {
        script.send(new byte[(256 << 10) + 1]);

        assertThat(script.hear()).contains("\"status\":2", "256 KiB");
        assertThat(script.hear()).isEmpty();
        try (Script other = new Script(served.socket)) {
            assertThat(other.say(DRAW)).isEqualTo(DONE);
        }
    }

    @Test
    void deepNestingIsRefused() throws IOException {
        assertThat(script.say("{\"run\":" + "[".repeat(100_000))).startsWith("{\"status\":2");
    }

    @Test
    void theClientPastTheLimitIsToldSoAndNobodyIsDropped() throws IOException {
        List<Script> idle = new ArrayList<>();
        while (idle.size() < 127) {
            idle.add(new Script(served.socket));
        }
        try (Script extra = new Script(served.socket)) {
            assertThat(extra.hear()).contains("\"status\":1", "128 clients");
        }
        assertThat(script.say(DRAW)).isEqualTo(DONE);
        for (Script each : idle) {
            each.close();
        }
    }

    @Test
    void everyMangledLineIsAnsweredAndNoneHarmsTheModule() throws IOException {
        List<String> seeds = List.of(
                DRAW,
                "{\"run\":[\"bar\",\"--row\",1,\"--for\",2.5],\"in\":\"50\"}",
                "{\"run\":[\"backlight\",\"50\",\"--fade\",\"1\"]}",
                "{\"ask\":\"report\"}",
                "{\"change\":\"Light\",\"value\":{\"level\":0.5,\"fade\":100}}",
                "{\"change\":\"Show\",\"value\":"
                        + SessionJson.GSON.toJson(
                                new Change.Show(Drawing.scrolling("hi").atRow(1))) + "}");
        byte[] spares = "{}[]\",:\\-.e019 \0é".getBytes(StandardCharsets.UTF_8);
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            byte[] line = (seeds.get(random.nextInt(seeds.size())) + "\n").getBytes(StandardCharsets.UTF_8);
            for (int left = random.nextInt(3); left >= 0; left--) {
                line[random.nextInt(line.length - 1)] = spares[random.nextInt(spares.length)];
            }
            script.send(line);
            assertThat(script.hear())
                    .as(new String(line, StandardCharsets.UTF_8))
                    .matches("\\{\"status\":[02][,}].*");
        }
        served.sim.advance(Duration.ofDays(1));
        assertThat(script.say(DRAW)).isEqualTo(DONE);
        assertThat(served.sim.text()).contains("\nDoor open\n");
        assertThat(served.sim.violations()).isEmpty();
    }

    @Test
    void aServerThatSpeaksAnotherProtocolIsNamed() throws Exception {
        Path socket = directory.resolve("other");
        try (ServerSocketChannel other = UnixSockets.listen(socket)) {
            CompletableFuture<?> client = CompletableFuture.supplyAsync(() -> ServerLink.open(socket, Map.of()));
            try (SocketChannel accepted = other.accept()) {
                accepted.write(StandardCharsets.UTF_8.encode("LCM4\n"));
                assertThatThrownBy(client::get)
                        .cause()
                        .isInstanceOf(HardwareException.class)
                        .hasMessageContainingAll("another protocol", "restart");
            }
        }
    }
}
