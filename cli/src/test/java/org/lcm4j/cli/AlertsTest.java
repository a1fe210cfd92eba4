package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.sim.Simulator;

@Timeout(40)
class AlertsTest {
    private final Simulator glass =
            Simulator.builder(Modules.AGM2004A_802).realTime().build();
    private final Cli cli = Cli.wiredTo(glass);

    @AfterEach
    void closeTheSimulator() {
        glass.close();
    }

    @Test
    void anAlertOutlivesItsCommandAndCoversAMenuUntilAKey() {
        try (Cli.Running server = cli.start("serve")) {
            server.awaitLine();
            Cli.Running menu = cli.start("menu", "Tea", "Coffee");
            menu.await(() -> glass.text().contains("Tea"));
            cli.run("text", "--alert", "FIRE").succeeded();
            assertThat(glass.text()).startsWith("FIRE");

            cli.run("press", "down").succeeded();
            menu.await(() -> glass.text().contains("Tea"));
            cli.run("press", "enter").succeeded();

            assertThat(menu.result().succeeded()).isEqualTo("Tea\n");
        }
    }

    @Test
    void dismissEndsMessagesAlertsAndAnAnimationThatIsOne(@TempDir Path folder) throws IOException {
        Path frames = Files.writeString(folder.resolve("frames"), "Blink\fBlonk");
        try (Cli.Running server = cli.start("serve")) {
            server.awaitLine();
            cli.run("text", "Picture").succeeded();
            cli.run("text", "--for", "10m", "Message").succeeded();
            cli.run("bar", "50", "--row", "2", "--alert").succeeded();
            Cli.Running play = cli.start("play", frames, "--loop", "--fps", "50", "--alert");
            play.await(() -> glass.text().startsWith("Bl"));

            cli.run("dismiss").succeeded();

            play.result().succeeded();
            assertThat(glass.text().strip()).isEqualTo("Picture");
        }
    }

    @Test
    void withNoServerTheCommandStaysUntilAKeyOrDismiss() {
        cli.run("dismiss").succeeded();
        cli.run("text", "Picture").succeeded();

        Cli.Running byKey = cli.start("text", "--alert", "FIRE");
        byKey.await(() -> glass.text().startsWith("FIRE"));
        glass.click("enter");
        byKey.result().succeeded();

        Cli.Running dismissed = cli.start("text", "--for", "10m", "Message");
        dismissed.await(() -> glass.text().startsWith("Message"));
        cli.run("dismiss").succeeded();
        dismissed.result().succeeded();

        assertThat(glass.text()).startsWith("Picture");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "koi8-r"})
    void anLcdprocClientIsReadInItsEncoding(String encoding) throws IOException {
        try (Cli.Running server = cli.start("serve", "--lcdproc", "0", "--lcdproc-encoding", encoding);
                Socket client = new Socket(
                        InetAddress.getLoopbackAddress(),
                        Integer.parseInt(server.awaitLine().strip().replaceFirst(".*:", "")))) {
            client.getOutputStream()
                    .write("hello\nscreen_add ж\nwidget_add ж w string\nwidget_set ж w 1 1 Погода\n"
                            .getBytes(encoding));

            server.await(() -> glass.text().startsWith("Погода"));
            assertThat(new BufferedReader(new InputStreamReader(client.getInputStream(), encoding))
                            .lines()
                            .anyMatch("listen ж"::equals))
                    .isTrue();
        }
    }

    @Test
    void aCommandDrawsWithTheServersGlyphs() {
        Simulator dots = Simulator.of(Modules.AMG12864R2);
        Cli served = Cli.wiredTo(dots);
        try (Cli.Running server = served.start("serve", "--glyph", "🦊=31 31 31 31 31 31 31 31")) {
            server.awaitLine();
            served.run("text", "--align", "right", "🦊").succeeded();

            assertThat(dots.glass().toString()).startsWith((".".repeat(123) + "#####\n").repeat(8));
        }
    }
}
