package org.lcm4j.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lcm4j.Modules;
import org.lcm4j.api.TextScreen;

class MissingCharactersTest {
    private final MissingCharacters cells = new MissingCharacters(Modules.AGM2004A_802);
    private final MissingCharacters dots = new MissingCharacters(Modules.AMG12864R2);

    private static TextScreen screen(String text) {
        return new TextScreen(20, 4).flow(text);
    }

    @Test
    void whatCanBeShownGivesNoWarning() {
        TextScreen screen = screen("ガス ぱん 4 °C? ？\nשלום \\~");

        assertThat(cells.check(screen) && dots.check(screen)).isTrue();
        assertThat(cells.takeWarning().or(dots::takeWarning)).isEmpty();
    }

    @Test
    void oneWarningNamesEachCharacterOnceAndTheRemedy() {
        assertThat(cells.check(screen("漢字漢")) || dots.check(screen("漢字漢"))).isFalse();
        assertThat(cells.takeWarning().orElseThrow()).contains("'漢字'", "--rom");
        assertThat(dots.takeWarning().orElseThrow()).contains("'漢字'", "--font");

        assertThat(cells.check(screen("字")) || dots.check(screen("字"))).isFalse();
        assertThat(cells.takeWarning().or(dots::takeWarning)).isEmpty();
    }

    @Test
    void aNinthGlyphIsNamedButACoarserGraphIsOnlyToldToWhoeverAsks() {
        TextScreen graph = screen("").largeDigits(0, 0, 2, "21.5");
        for (int x = 0; x < 8; x++) {
            graph.verticalBar(x, 3, 1, x / 8.0);
        }
        assertThat(cells.check(graph)).isFalse();
        assertThat(cells.takeWarning()).isEmpty();

        assertThat(cells.check(screen("ąćęńóśźż č"))).isFalse();
        assertThat(cells.takeWarning().orElseThrow()).contains("'č'", "eight");
    }
}
