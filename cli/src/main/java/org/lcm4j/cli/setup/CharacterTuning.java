package org.lcm4j.cli.setup;

import java.util.function.UnaryOperator;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.CharacterRom;
import org.lcm4j.cli.setup.dialog.Question;
import org.lcm4j.cli.setup.wiring.WiringGuide;
import org.lcm4j.graphics.Font;
import org.lcm4j.internal.settings.Setting;

/** Finds the ROM: letters from it stand beside the same letters as custom glyphs, and match only under the right one. */
final class CharacterTuning implements PictureQuestions.PictureTuning {
    @Override
    public void show(Lcd lcd, Settings settings) {
        String letters = lettersOf(rom(settings));
        lcd.print(screen -> {
            screen.text(0, 0, letters + "=");
            for (int i = 0; i < letters.length(); i++) {
                screen.glyph(
                        letters.length() + 1 + i,
                        0,
                        Font.small().glyph(letters.charAt(i)).orElseThrow());
            }
            for (int row = 1; row < screen.rows(); row++) {
                screen.line(row, "Row " + (row + 1));
            }
        });
    }

    @Override
    public Question<UnaryOperator<Settings>> menu(Settings settings, Status status) {
        CharacterRom rom = rom(settings);
        if (rom == CharacterRom.ST7032_0D && settings.module().isTrimmable()) {
            return new Question<>("Does the first row read " + lettersOf(rom) + "=" + lettersOf(rom)
                    + ", and is it crisp? (" + status.driveVoltage() + ")");
        }
        CharacterRom next = switch (rom) {
            case A00 -> CharacterRom.A02;
            case A02 -> CharacterRom.CYRILLIC;
            case CYRILLIC -> CharacterRom.ST7066_0B;
            case ST7066_0B, ST7032_0D -> CharacterRom.A00;
        };
        String contrast = WiringGuide.hasPotentiometer(settings.module())
                ? "Turn the potentiometer until the text is crisp, at about " + status.driveVoltage()
                        + " between VDD and V0. "
                : "";
        return new Question<UnaryOperator<Settings>>(contrast + "Does the first row read " + lettersOf(rom) + "="
                        + lettersOf(rom) + "? If its halves differ, try the next ROM; this is "
                        + Setting.ROM.type().print(rom) + ".")
                .add('r', "rom", now -> Setting.ROM.set(now, next));
    }

    private static CharacterRom rom(Settings settings) {
        return ((CharacterModule) settings.module()).rom();
    }

    /** Returns letters that are at codes where each other ROM has something else. */
    private static String lettersOf(CharacterRom rom) {
        return switch (rom) {
            case A00 -> "äöü";
            case A02 -> "ÄÖÜ";
            case CYRILLIC -> "БЖЯ";
            case ST7066_0B -> "áéí";
            case ST7032_0D -> "áéó";
        };
    }
}
