package org.lcm4j.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.sim.internal.render.OutputAbilities;
import org.lcm4j.sim.internal.render.OutputAbilities.Medium;

class LiveViewTest {
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(written, false, StandardCharsets.UTF_8);
    private final GraphicDriver tiny = GraphicDriver.started(
            Simulator.of(GraphicModule.builder("tiny", 8, 8).build()));

    private String output() {
        String text = written.toString(StandardCharsets.UTF_8);
        written.reset();
        return text;
    }

    @Test
    void closingPrintsTheLastPicture() {
        LiveView.plain(tiny.data(1, 2, 3, 0x80).sim, out, StandardCharsets.UTF_8)
                .close();
        assertThat(output()).isEqualTo("""
                ┌────────┐
                │▀▄█     │
                │        │
                │        │
                │   ▄    │
                └────────┘
                """);
    }

    @Test
    void underTheCLocaleEverythingIsAscii() {
        LiveView.plain(tiny.data(1, 2, 3).sim, out, StandardCharsets.US_ASCII).close();
        assertThat(output()).startsWith("+--------+\n|'.:     |\n");
        LiveView.plain(CharacterDriver.started().data('5', 0xDF, 0xFF).sim, out, StandardCharsets.US_ASCII)
                .close();
        assertThat(output()).contains("|5?#                 |\n").isASCII();
    }

    @Test
    void pipeGetsOnlyPicturesThatStayAndEachOnce() {
        LiveView view = new LiveView(tiny.sim, out, OutputAbilities.plain(StandardCharsets.UTF_8));
        view.look();
        view.look();
        tiny.data(1);
        view.look();
        assertThat(output()).isEmpty();
        view.look();
        view.look();
        view.show();
        assertThat(output()).hasLineCount(6);
    }

    @Test
    void terminalIsRedrawnInPlaceAndOnlyWhereItChanged() {
        LiveView view =
                new LiveView(tiny.sim, out, new OutputAbilities(Medium.PLAIN_SCREEN, StandardCharsets.UTF_8, 80, 24));
        view.show();
        assertThat(output()).doesNotContain("A");
        tiny.data(4);
        view.keep();
        assertThat(output()).isEqualTo("\033[?7l\r\033[6A\r\n\r\n│▀       │\r\n\r\n\r\n\r\n\033[?7h");
        tiny.data(4);
        view.show();
        assertThat(output()).startsWith("\033[?7l┌");
    }

    @Test
    void smallTerminalGetsBrailleAndALargeOneColouredHalfBlocks() {
        Simulator sim = GraphicDriver.started().data(0x01, 0x08).sim;
        new LiveView(sim, out, new OutputAbilities(Medium.PLAIN_SCREEN, StandardCharsets.UTF_8, 80, 24)).show();
        assertThat(output()).hasLineCount(19).contains("│⢁⠀");
        new LiveView(sim, out, new OutputAbilities(Medium.COLOUR_SCREEN, StandardCharsets.UTF_8, 130, 35)).show();
        assertThat(output()).hasLineCount(35).contains("\033[38;2;", "▀", "\033[0m│");
    }
}
