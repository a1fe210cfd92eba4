package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.Modules;
import org.lcm4j.cli.serve.Script;
import org.lcm4j.internal.claim.RuntimePaths;
import org.lcm4j.sim.Simulator;

/** Live screens, keys and scripts, on a server whose time passes only when a test says so. */
@Timeout(120)
class ThroughServerTest {
    private final Simulator module = Simulator.of(Modules.AGM2004A_802);
    private final Cli client = Cli.with();
    private final Cli.Running server = Cli.wiredTo(module).start("serve");

    @BeforeEach
    void awaitServer() {
        server.awaitLine();
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    private void await(Cli.Running command, BooleanSupplier condition) {
        command.await(() -> {
            module.advance(Duration.ofMillis(1));
            return condition.getAsBoolean();
        });
    }

    private Cli.Result request(String line, String input) throws IOException {
        try (Script script = new Script(RuntimePaths.standard().sockets("real-").get(0))) {
            JsonObject reply = script.run(input, line.split(" "));
            return new Cli.Result(
                    reply.get("status").getAsInt(),
                    reply.get("out").getAsString(),
                    reply.get("err").getAsString());
        }
    }

    @Test
    void theServerCarriesOnScrollingAndEndsAMessage() {
        client.run("text", "--row", 1, "--scroll", "An der schonen blauen Donau")
                .succeeded();
        client.run("text", "--row", 2, "--for", 5, "Ding").succeeded();
        client.run("text", "--row", 2, "21.5").succeeded();
        assertThat(client.run("screenshot", "-").succeeded()).startsWith("An der schonen blaue\nDing ");

        module.advance(Duration.ofSeconds(5));
        assertThat(module.text()).doesNotStartWith("An der").contains("Donau", "\n21.5\n");
        assertThat(client.run("screenshot", "-", "--format", "pbm").succeeded()).startsWith("P4\n");
    }

    @Test
    void aMessageStaysOverAStreamThatHasATime() throws IOException {
        PipedOutputStream pipe = new PipedOutputStream();
        Cli.Running follow =
                Cli.with().reading(new PipedInputStream(pipe)).start("text", "--follow", "--row", "1-2", "--for", 600);

        try (pipe) {
            pipe.write("one\n".getBytes(StandardCharsets.UTF_8));
            pipe.flush();
            follow.await(() -> module.text().startsWith("one\n"));
            client.run("text", "--row", 1, "--for", 5, "Ding").succeeded();
            pipe.write("two\n".getBytes(StandardCharsets.UTF_8));
            pipe.flush();
            follow.await(() -> module.text().startsWith("Ding\ntwo\n"));
        }
        follow.result().succeeded();
    }

    @Test
    void theServersWarningGoesToWhoeverSentTheRequest() throws IOException {
        assertThat(request("text", "漢").err()).contains("cannot show '漢'");
    }

    @Test
    void anOptionThatTheServerCannotFollowIsNotIgnoredInSilence() {
        assertThat(client.run("--rom", "a02", "text", "hi").err()).contains("--rom");
    }

    @Test
    void keysPrintsWhatIsPressed() {
        try (Cli.Running keys = client.start("keys")) {
            await(keys, () -> {
                client.run("press", "UP").succeeded();
                return keys.outputSoFar().startsWith("up\n");
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"enter,0,Coffee", "escape,3,''"})
    void aMenuPrintsTheChoiceAndUncoversThePicture(String key, int status, String printed) {
        client.run("text", "home").succeeded();
        Cli.Running menu = client.start("menu", "Tea", "Coffee");
        await(menu, () -> module.text().contains("Coffee"));

        client.run("press", "down").succeeded();
        client.run("press", key).succeeded();
        await(server, () -> module.text().startsWith("home"));

        assertThat(menu.result().status()).isEqualTo(status);
        assertThat(menu.result().out().strip()).isEqualTo(printed);
    }

    @Test
    void aRequestLeavesItsFadeToTheServer() throws IOException {
        request("backlight 100", "").succeeded();
        request("backlight --fade 600 0", "").succeeded();
        assertThat(module.backlightDuties().get(0)).isPositive();

        module.advance(Duration.ofSeconds(601));
        assertThat(module.backlightDuties()).containsExactly(0.0);
    }

    @Test
    void requestsDrawAndAskAsCommandsDo() throws IOException {
        request("text --row=2 --align right --scroll", "--help\n").succeeded();
        request("bar --row 3 100", "").succeeded();
        assertThat(request("text --row=1 --wrap=0", "x".repeat(21)).err())
                .isEqualTo("warning: the text was cut to fit 20x1 characters");

        assertThat(request("screenshot - --format txt", "").succeeded())
                .isEqualTo("x".repeat(19) + "…\n" + " ".repeat(14) + "--help\n" + "█".repeat(20) + "\n" + " ".repeat(20)
                        + "\n");
        assertThat(request("status --json", "").succeeded())
                .isEqualTo(client.run("status", "--json").succeeded());
        assertThat("lcmctl: " + request("text --row 9", "hi").err() + "\n")
                .isEqualTo(client.run("text", "--row", 9, "hi").refused());
    }
}
