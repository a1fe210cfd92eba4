package org.lcm4j.verification.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.graphics.Font;
import org.lcm4j.sim.Simulator;

class ManualSymbolsTest {
    @ParameterizedTest
    @ValueSource(strings = {"small", "large"})
    void theManualShowsEverySymbol(String name) throws IOException {
        SymbolChart chart = new SymbolChart(name.equals("small") ? Font.small() : Font.large());
        BufferedImage shown = ImageIO.read(
                Manual.ROOT.resolve("docs/images/symbols-" + name + ".png").toFile());

        assertThat(Files.readString(Manual.ROOT.resolve("docs/drawing.md"))).contains(String.join("\n", chart.rows()));
        assertThat(pixels(shown))
                .as("the picture, which verification/draw-pictures redraws")
                .isEqualTo(pixels(chart.picture()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"🛜📶🔋🪫🔌⚡", "🔈🔉🔊🔇🔔🔒", "🔓🌡☀☁💧⚠"})
    void statusIconsShowOnBothKindsWithOrWithoutTheEmojiSelector(String icons) {
        for (LcdModule module : new LcdModule[] {Modules.AMG12864R2, Modules.AGM2004A_802}) {
            Simulator sim = Simulator.of(module);
            try (Lcd lcd = Lcm.of(module).on(sim).open()) {
                assertThat(lcd.text(icons + "!\n" + icons.replaceAll(".", "$0\ufe0f") + "!"))
                        .isTrue();
                assertThat(sim.rows().subList(0, 2)).map(String::strip).containsOnly(icons + "!");
            }
        }
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
