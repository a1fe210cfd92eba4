package org.lcm4j.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcm4j.Modules;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Lettering;

class MissingCharactersTest {
    private final List<String> warnings = new ArrayList<>();
    private final MissingCharacters cells =
            new MissingCharacters(() -> Modules.AGM2004A_802, () -> Lettering.NONE, warnings::add);
    private final MissingCharacters dots =
            new MissingCharacters(() -> Modules.AMG12864R2, () -> Lettering.NONE, warnings::add);

    private String warningOf(MissingCharacters missing) {
        warnings.clear();
        missing.warn();
        return String.join("\n", warnings);
    }

    private static TextScreen screen(String text) {
        return new TextScreen(20, 4).flow(text);
    }

    @Test
    void whatCanBeShownGivesNoWarning() {
        TextScreen screen = screen("ガス ぱん 4 °C? ？\nשלום \\~");

        assertThat(cells.check(screen) && dots.check(screen)).isTrue();
        assertThat(warningOf(cells) + warningOf(dots)).isEmpty();
    }

    @Test
    void oneWarningNamesEachCharacterOnceAndTheRemedy() {
        assertThat(cells.check(screen("漢字漢")) || dots.check(screen("漢字漢"))).isFalse();
        assertThat(warningOf(cells)).contains("'漢字'", "--rom");
        assertThat(warningOf(dots)).contains("'漢字'", "--font");

        assertThat(cells.check(screen("字")) || dots.check(screen("字"))).isFalse();
        assertThat(warningOf(cells) + warningOf(dots)).isEmpty();
    }

    @Test
    void aNinthGlyphIsNamedButACoarserGraphIsOnlyToldToWhoeverAsks() {
        TextScreen graph = screen("").largeDigits(0, 0, 2, "21.5");
        for (int x = 0; x < 8; x++) {
            graph.verticalBar(x, 3, 1, x / 8.0);
        }
        assertThat(cells.check(graph)).isFalse();
        assertThat(warningOf(cells)).isEmpty();

        assertThat(cells.check(screen("ąćęńóśźż č"))).isFalse();
        assertThat(warningOf(cells)).contains("'č'", "eight");
    }
}
