package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lcm4j.Modules;
import org.lcm4j.cli.serve.Script;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.Traffic;

@Timeout(40)
class ServedPagesTest {
    private static final String PAGES = """
            [[page]]
            name = "door"
            seconds = 600
            rows = ["Door {door}", "Flow {flow}"]

            [[page]]
            name = "other"
            seconds = 600
            rows = ["Other"]

            [value.door]
            [value.flow]
            """;

    @TempDir
    Path folder;

    private final Simulator glass =
            Simulator.builder(Modules.AGM2004A_802).realTime().build();
    private Path file;
    private Cli cli;

    @AfterEach
    void closeTheSimulator() {
        glass.close();
    }

    private Cli.Running serve(String toml, Object... options) throws IOException {
        file = Files.writeString(folder.resolve("lcd.toml"), toml);
        cli = Cli.wiredTo(glass, "--config", file.toString());
        Cli.Running server =
                cli.start(Stream.concat(Stream.of("serve"), Stream.of(options)).toArray());
        server.awaitLine();
        return server;
    }

    @Test
    void valuesShowOnceTheyAreSetAndNoneIsLeftStanding() throws IOException {
        try (Cli.Running server = serve(PAGES)) {
            assertThat(glass.text()).startsWith("Door --\nFlow --\n");
            cli.run("set", "door=a=b", "flow=-5").succeeded();
            assertThat(glass.text()).startsWith("Door a=b\nFlow -5\n");
            cli.reading("{\"door\": null, \"flow\": 1.50}").run("set").succeeded();
            assertThat(glass.text()).startsWith("Door --\nFlow 1.50\n");
            cli.reading("door=open\r\n\r\n").run("set", "-").succeeded();
            assertThat(cli.run("set", "door=shut", "flwo=1").refused()).contains("did you mean flow?");
            assertThat(glass.text()).startsWith("Door open\n");
        }
        assertThat(glass.text()).startsWith("Door --\nFlow --\n");
    }

    @Test
    void commandsAndKeysTurnThePages() throws IOException {
        try (Cli.Running server = serve(PAGES)) {
            cli.run("text", "Picture").succeeded();
            assertThat(glass.text()).startsWith("Picture");
            cli.run("page", "other").succeeded();
            assertThat(glass.text()).startsWith("Other");
            cli.run("page", "next").succeeded();
            assertThat(glass.text()).startsWith("Door");
            assertThat(cli.run("page", "othr").refused()).contains("did you mean other?");
            for (String key : List.of("down", "up", "right", "left", "clockwise", "anticlockwise")) {
                String before = glass.text();
                cli.run("press", key).succeeded();
                server.await(
                        () -> !glass.text().equals(before) && glass.text().matches("(?s)(Door --\nFlow --|Other)\n*"));
            }
        }
    }

    @Test
    void pagesTakeTurnsWithLcdprocsScreens() throws IOException {
        try (Cli.Running server = serve("[[page]]\nseconds = 0.5\nrows = ['Page']", "--lcdproc", "0");
                Socket client = new Socket(
                        InetAddress.getLoopbackAddress(),
                        Integer.parseInt(server.awaitLine().strip().replaceFirst(".*:", "")))) {
            client.getOutputStream()
                    .write(
                            "hello\nscreen_add s\nscreen_set s -duration 4\nwidget_add s w string\nwidget_set s w 1 1 Client\n"
                                    .getBytes(StandardCharsets.US_ASCII));

            server.await(() -> glass.text().startsWith("Client"));
            server.await(() -> glass.text().startsWith("Page"));
        }
    }

    @Test
    void anEditShowsAndKeepsTheValuesAndAMistakeChangesNothing() throws IOException {
        try (Cli.Running server = serve(PAGES)) {
            cli.run("set", "door=open").succeeded();
            Files.writeString(file, PAGES.replace("Door {door}", "Gate {door}"));
            cli.run("status").succeeded();
            assertThat(glass.text()).startsWith("Gate open");

            Files.writeString(file, PAGES.replace("{door}", "{dor}"));
            cli.run("status").succeeded();
            server.await(() -> server.errorsSoFar().contains("line 4: there is no value 'dor'"));
            assertThat(glass.text()).startsWith("Gate open");
        }
    }

    @Test
    void aStillPageSendsNothingAndNoPageStartsAModuleThatIsPoweredDown() throws Exception {
        try (Cli.Running server = serve(PAGES, "--refresh", "off")) {
            Traffic before = glass.traffic();
            Thread.sleep(1200);
            assertThat(glass.traffic()).isEqualTo(before);

            cli.run("power-down").succeeded();
            cli.run("set", "door=open").succeeded();
            assertThat(cli.run("status").succeeded()).contains("powered down");
        }
    }

    @Test
    void aSentPageShowsTheServersValuesAndNamesNoFileOrCommand() throws IOException {
        Path socket = folder.resolve("s");
        try (Cli.Running server = serve("[value.door]", "--socket", socket);
                Script script = new Script(socket)) {
            assertThat(script.run("", "set", "door=open").get("status").getAsInt())
                    .isZero();
            assertThat(script.run("[[page]]\nrows = ['Is {door}']", "show", "-")
                            .get("status")
                            .getAsInt())
                    .isZero();
            assertThat(glass.text()).startsWith("Is open");

            assertThat(script.run("[value.x]\ncommand = 'true'", "show", "-")
                            .get("err")
                            .getAsString())
                    .contains("no file or command");
            assertThat(script.run("", "show", file.toString()).get("err").getAsString())
                    .contains("no file");
        }
    }

    @Test
    void showDrawsOnePageOfAFileWithNoServer() throws IOException {
        Files.writeString(folder.resolve("flow.txt"), "48.26\n");
        Path pages = Files.writeString(folder.resolve("p.toml"), PAGES + "file = 'flow.txt'");
        Cli alone = Cli.wiredTo(glass);

        alone.run("show", pages).succeeded();
        assertThat(glass.text()).startsWith("Door --\nFlow 48.26\n");
        alone.run("show", pages, "--page", "other").succeeded();
        assertThat(glass.text()).startsWith("Other\n\n");
        assertThat(alone.run("set", "door=open").err()).contains("no server is running");
    }

    @Test
    void aServerDoesNotStartWithAMistakeInAPage() throws IOException {
        Path pages = Files.writeString(folder.resolve("p.toml"), "[[page]]\nrows = ['{nope}']");

        assertThat(Cli.wiredTo(glass, "--config", pages.toString()).run("serve").refused())
                .contains("line 2");
        assertThat(glass.traffic()).isEqualTo(Traffic.NONE);
    }
}
