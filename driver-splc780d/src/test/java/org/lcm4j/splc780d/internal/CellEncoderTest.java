package org.lcm4j.splc780d.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.CharacterRom;

class CellEncoderTest {
    private static final long SOLID = (1L << 40) - 1;

    @ParameterizedTest
    @EnumSource
    void digitsStayExactAndARisingGraphNeverFalls(CharacterRom rom) {
        CellEncoder encoder = encoder(rom);
        TextScreen screen = new TextScreen(20, 4).largeDigits(0, 0, 2, "21.5");
        for (int x = 0; x < 16; x++) {
            screen.verticalBar(x, 3, 2, (x + 1) / 16.0);
        }
        encoder.encode(screen, 0, 4);

        for (int cell = 0; cell < 40; cell++) {
            assertThat(shown(encoder, cell)).isEqualTo(wanted(screen, cell));
        }
        int before = 0;
        for (int x = 0; x < 16; x++) {
            int height = Long.bitCount(shown(encoder, 40 + x)) / 5 + Long.bitCount(shown(encoder, 60 + x)) / 5;
            assertThat(height).isBetween(Math.max(before, x), x + 2);
            before = height;
        }
    }

    @ParameterizedTest
    @EnumSource
    void amongAnyLettersADigitLosesOnlyItsCornersAndABarIsStillABar(CharacterRom rom) {
        CellEncoder encoder = encoder(rom);
        Random random = new Random(61);
        for (int frame = 0; frame < 300; frame++) {
            TextScreen screen = new TextScreen(20, 4)
                    .largeDigits(0, 0, 4, "" + random.nextInt(10))
                    .largeDigits(4, 0, 2, "" + random.nextInt(100))
                    .text(12, 0, "אבגדהוזח".substring(random.nextInt(8)))
                    .bar(4, 2, 16, random.nextDouble());
            for (int x = 4; x < 20; x++) {
                screen.verticalBar(x, 3, 1, random.nextDouble());
            }
            encoder.encode(screen, 0, 4);

            for (int cell = 0; cell < 80; cell++) {
                long dots = cell < 20 && cell >= 12 ? 0 : shown(encoder, cell);
                if (cell % 20 < 4 || cell < 40) {
                    boolean corner = screen.codePointAt(cell % 20, cell / 20) == '█';
                    assertThat(dots).isIn(wanted(screen, cell), corner ? SOLID : wanted(screen, cell));
                } else if (cell < 60) {
                    assertThat(dots).isEqualTo((dots & 31) * (SOLID / 31));
                } else {
                    assertThat(dots).isEqualTo(SOLID & ~(SOLID >>> Long.bitCount(dots)));
                }
            }
        }
    }

    @Test
    void eachHalfOfA40x4HasEightSlots() {
        CellCoverage coverage = new CellCoverage(
                CharacterModule.builder("wide", 40, 4).build(), codePoint -> Optional.of(new Glyph(codePoint)));
        TextScreen screen = new TextScreen(40, 4).line(0, "ąćęńóśźż").line(3, "čěřšžůýď");
        StringBuilder lost = new StringBuilder();

        assertThat(coverage.check(screen, lost::appendCodePoint, lost::appendCodePoint))
                .isTrue();
        assertThat(coverage.check(screen.line(1, "ť"), lost::appendCodePoint, lost::appendCodePoint))
                .isFalse();
        assertThat(lost).hasToString("ť");
    }

    private static CellEncoder encoder(CharacterRom rom) {
        return new CellEncoder(
                new Repertoire(
                        Rom.of(rom),
                        codePoint -> codePoint < '▀' ? Optional.of(new Glyph(codePoint)) : Optional.empty()),
                8);
    }

    private static long wanted(TextScreen screen, int cell) {
        return screen.glyphAt(cell % 20, cell / 20).map(Glyph::dots).orElse(0L);
    }

    /** Returns -1 for a letter of the ROM, which no shape may become. */
    private static long shown(CellEncoder encoder, int cell) {
        int code = encoder.code(cell);
        return code < 8 ? encoder.slotDots(code) : code == ' ' ? 0 : code == 0xFF ? SOLID : -1;
    }
}
