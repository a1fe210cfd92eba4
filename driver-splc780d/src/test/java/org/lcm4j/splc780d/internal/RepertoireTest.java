package org.lcm4j.splc780d.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.module.CharacterRom;

class RepertoireTest {
    private static final Glyph DRAWN = new Glyph(1);

    @ParameterizedTest
    @EnumSource(CharacterRom.class)
    void aRomHasEveryCodeAndLeavesTheFirstSixteenToTheSlots(CharacterRom rom) {
        assertThat(Rom.of(rom).characters()).hasSize(256).startsWith("�".repeat(16));
    }

    /** The first and last character of each of a table's columns, and the ones that set the ROMs apart. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            A00;      !/0?@OP¥_`op|→←;     21 2F 30 3F 40 4F 50 5C 5F 60 6F 70 7C 7E 7F
            A00;      ｡ｯｰｿﾀﾏﾐﾞ°;           A1 AF B0 BF C0 CF D0 DE DF
            A00;      αäßµ√¢ñöθΩüΣπ千円÷█; E0 E1 E2 E4 E8 EC EE EF F2 F4 F5 F6 F7 FA FC FD FF
            A00;      。アン・βμ∑·;         A1 B1 DD A5 E2 E4 F6 A5
            A00;      АВЕос–’Ο;            41 42 45 6F 63 2D 27 4F
            A02;      ▶↑→▼\\~⌂БЭα∩;        10 18 1A 1F 5C 7E 7F 80 8F 90 9F
            A02;      ¡£ЮЯ°µ¿ÀÄÏÐÜßàäïðüÿ; A1 A3 AC AD B0 B5 BF C0 C4 CF D0 DC DF E0 E4 EF F0 FC FF
            A02;      ГΠФЁё;               92 87 D8 CB EB
            CYRILLIC; [¢]z↵БЁЭЮятч№£;      5B 5C 5D 7A 7E A0 A2 AF B0 C7 BF C0 CC CF
            CYRILLIC; ×↑↓·Дщéç¼¾§█;        D5 D9 DA DF E0 E6 EA EB F0 F3 FD FF
            CYRILLIC; ΓΠΦËëКх;             A1 A8 AA A2 B5 4B 78
            """)
    void theRomsOwnGlyphOrALookalikeNeedsNoSlot(CharacterRom rom, String characters, String codes) {
        assertThat(choices(rom, characters)).allMatch(choice -> choice.glyph() == null);
        assertThat(choices(rom, characters).stream().map(choice -> "%02X".formatted(choice.code())))
                .containsExactly(codes.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            A00;      ÄéąŻ;  DETAIL;  AeaZ
            A00;      втнкά; DETAIL;  BTHKα
            A00;      ガあ;  DETAIL;  ｶｱ
            A02;      джйя;  DETAIL;  ДЖЙЯ
            A00;      łжЩ€↑; SHAPE;   lzSE^
            A00;      ▀▂▊;   SHAPE;   -_█
            A02;      █▊Øø;  SHAPE;   ##Oo
            A00;      \\~♥漢; MEANING; ????
            CYRILLIC; {|}~\\; MEANING; ?????
            """)
    void whatTheRomLacksIsDrawnWithAFallbackInReserve(CharacterRom rom, String lacking, Slots.Need need, String shown) {
        List<Repertoire.Choice> choices = choices(rom, lacking);

        assertThat(choices).allMatch(choice -> DRAWN.equals(choice.glyph()) && choice.need() == need);
        assertThat(choices.stream().map(choice -> "" + Rom.of(rom).characters().charAt(choice.code())))
                .containsExactly(shown.split(""));
    }

    @ParameterizedTest
    @EnumSource(CharacterRom.class)
    void noCharacterEverNamesASlot(CharacterRom rom) {
        Repertoire repertoire = new Repertoire(Rom.of(rom), codePoint -> Optional.empty());

        assertThat(IntStream.concat(IntStream.range(0, 0x3100), IntStream.range(0xFF00, 0x10100))
                        .map(codePoint -> repertoire.choose(codePoint).code())
                        .distinct())
                .allMatch(code -> code >= 0x10 && code <= 0xFF);
    }

    @Test
    void theFontIsAskedOnceAndOnlyForWhatTheRomLacks() {
        StringBuilder asked = new StringBuilder();
        Repertoire repertoire = new Repertoire(Rom.of(CharacterRom.A00), codePoint -> {
            asked.appendCodePoint(codePoint);
            return Optional.empty();
        });

        assertThat("aäéé🔔🔔"
                        .codePoints()
                        .map(codePoint -> repertoire.choose(codePoint).code()))
                .containsExactly(0x61, 0xE1, 0x65, 0x65, 0x3F, 0x3F);
        assertThat(asked).hasToString("é🔔");
    }

    private static List<Repertoire.Choice> choices(CharacterRom rom, String characters) {
        Repertoire repertoire = new Repertoire(Rom.of(rom), codePoint -> Optional.of(DRAWN));
        return characters.codePoints().mapToObj(repertoire::choose).toList();
    }
}
