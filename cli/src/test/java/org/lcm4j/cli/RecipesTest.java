package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lcm4j.Modules;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

/** Runs the lcmctl commands of docs/recipes.md through a server, with what the programs before them would print. */
@Timeout(120)
class RecipesTest {
    private static final Pattern COMMAND = Pattern.compile("lcmctl ((?:'[^']*'|[^|;&)\n])*)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    private final Simulator module = Simulator.of(Modules.AGM2004A_802, Wiring.of(BusKind.I2C));
    private final Cli.Running server = Cli.wiredTo(module).start("serve");

    @BeforeEach
    void awaitServer() {
        server.awaitLine();
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    /** Starts one of the commands under a heading, counted from 0. */
    private static Cli.Running start(String heading, int index, String input, String... more) throws IOException {
        String section = Files.readString(Path.of("../docs/recipes.md"))
                .split("## " + heading + "\n", -1)[1]
                .split("\n## ", -1)[0];
        String line = COMMAND.matcher(section).results().toList().get(index).group(1);
        Stream<String> words = WORD.matcher(line).results().map(word -> word.group(word.group(1) == null ? 2 : 1));
        return Cli.with()
                .reading(input)
                .start(Stream.concat(words, Stream.of(more)).toArray());
    }

    private static void run(String heading, int index, String input, String... more) throws IOException {
        start(heading, index, input, more).result().succeeded();
    }

    @Test
    void twoCronJobs() throws IOException {
        run("Two cron jobs, one row each", 1, "", "100%");
        run("Two cron jobs, one row each", 0, "Mon 10:15\n");

        assertThat(module.text()).startsWith("     Mon 10:15\nDisk " + "█".repeat(15) + "\n");
    }

    @Test
    void aDoorbellOverALog() throws IOException {
        run("A log", 0, "");
        run("A doorbell", 0, "");
        run("A log", 1, "a\nb\nc\nd\n");
        assertThat(module.text()).isEqualTo("\n     Someone is\n    at the door\n\n");

        module.advance(Duration.ofSeconds(10));
        assertThat(module.text()).isEqualTo("System log\nb\nc\nd\n");
        run("A doorbell", 2, "");
        assertThat(module.text()).startsWith("Someone is\n");
    }

    @Test
    void aSongTitle() throws IOException {
        run("A song title", 0, "Johann Strauss - The Blue Danube\n");
        assertThat(module.text()).startsWith("Johann Strauss - The\n");

        module.advance(Duration.ofSeconds(5));
        assertThat(module.text()).contains("The Blue Danube");
    }

    @Test
    void aDarkNight() throws IOException {
        run("A dark night", 0, "");
        run("A dark night", 1, "");
        assertThat(Cli.with().run("text", "--row", 1, "06:59").status()).isZero();
        assertThat(module.backlightDuties()).containsExactly(0.0);

        run("A dark night", 2, "");
        run("A dark night", 3, "");
        assertThat(module.backlightDuties()).containsExactly(1.0);
        assertThat(module.text()).startsWith("06:59\n");
    }

    @Test
    void mqtt() throws IOException {
        run("MQTT", 0, "20.5\n21.0\n");
        run("MQTT", 1, "Window open\n");
        assertThat(module.text()).isEqualTo("Window open\n21.0\n\n\n");

        module.advance(Duration.ofSeconds(20));
        assertThat(module.text()).isEqualTo("\n21.0\n\n\n");
    }
}
