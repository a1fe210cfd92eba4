package org.lcm4j.verification.character;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.lcm4j.CharacterLcd;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.sim.CursorPosition;
import org.lcm4j.sim.Oscillator;
import org.lcm4j.sim.Simulator;

class ScreenPropertiesTest {
    private static final Glyph BLANK = new Glyph(0);

    @Property(tries = 100, seed = "780")
    void anySequenceOfScreensLeavesTheGlassEqualToEachAndShowsNoWrongGlyphInPassing(
            @ForAll("modules") CharacterModule module, @ForAll Connection connection, @ForAll long seed) {
        Random random = new Random(seed);
        Simulator sim = connection
                .simulate(module)
                .seed(seed)
                .oscillator(Oscillator.TYPICAL)
                .build();
        CharacterLcd lcd = Connection.open(sim);
        List<List<Glyph>> inPassing = new ArrayList<>();
        sim.onGlassChange(glass -> inPassing.add(Screens.dots(sim)));
        TextScreen screen = new TextScreen(module.columns(), module.rows());

        for (int frame = 0; frame < 8; frame++) {
            List<Glyph> before = Screens.dots(screen);
            change(screen, random, module.glyphSlots());
            List<Glyph> after = Screens.dots(screen);
            inPassing.clear();

            lcd.show(screen);
            if (random.nextInt(4) == 0) {
                lcd.repair();
            }

            assertThat(Screens.dots(sim)).isEqualTo(after);
            assertThat(sim.cursor())
                    .isEqualTo(screen.cursor()
                            .map(style -> new CursorPosition(screen.cursorColumn(), screen.cursorRow(), style)));
            assertThat(inPassing).allMatch(cells -> isBetween(cells, before, after));
        }
        assertThat(sim.violations()).isEmpty();
    }

    @Property(tries = 60, seed = "44780")
    void withTooManyGlyphsEightAreShownAndNoCellIsWrong(@ForAll long seed) {
        String accented = "ąćęńóśźżčěřšžůý";
        String bare = "acenoszzcerszuy";
        Random random = new Random(seed);
        Simulator sim = Connection.EIGHT_BIT.simulate();
        CharacterLcd lcd = Connection.open(sim);

        for (int frame = 0; frame < 6; frame++) {
            int[] letters = random.ints(20, 0, accented.length()).toArray();
            lcd.text(IntStream.of(letters)
                    .mapToObj(i -> accented.substring(i, i + 1))
                    .collect(Collectors.joining()));

            String shown = sim.rows().get(0);
            for (int i = 0; i < letters.length; i++) {
                assertThat(shown.charAt(i)).isIn(accented.charAt(letters[i]), bare.charAt(letters[i]));
            }
            assertThat(shown.chars().filter(c -> c > '~').distinct().count())
                    .isEqualTo(Math.min(8, IntStream.of(letters).distinct().count()));
        }
    }

    /** The plain plan takes a write for each changed cell, and an address for each run of them in the counter's order. */
    @Property(tries = 60, seed = "2004")
    void noUpdateTakesMoreWritesThanItsChangedRuns(@ForAll long seed, @ForAll @IntRange(max = 100) int percentChanged) {
        Random random = new Random(seed);
        Simulator sim = Connection.EIGHT_BIT.simulate();
        CharacterLcd lcd = Connection.open(sim);
        TextScreen screen = new TextScreen(20, 4);

        for (int frame = 0; frame < 10; frame++) {
            int plainPlan = 0;
            boolean inRun = false;
            for (int row : new int[] {0, 2, 1, 3}) {
                for (int column = 0; column < 20; column++) {
                    boolean changed = random.nextInt(100) < percentChanged;
                    if (changed) {
                        screen.text(column, row, Character.toString('a' + frame));
                        plainPlan += inRun ? 1 : 2;
                    }
                    inRun = changed;
                }
            }
            sim.resetMeters();

            lcd.show(screen);

            assertThat(sim.traffic().writes()).isLessThanOrEqualTo(plainPlan);
            assertThat(String.join("\n", sim.rows()) + "\n").isEqualTo(screen.toString());
        }
    }

    @Provide
    Arbitrary<CharacterModule> modules() {
        return Arbitraries.of(Screens.modules());
    }

    /** A changing cell may be blank for a moment; one that stays must not flicker. */
    private static boolean isBetween(List<Glyph> cells, List<Glyph> before, List<Glyph> after) {
        return IntStream.range(0, cells.size()).allMatch(i -> {
            Glyph shown = cells.get(i);
            boolean changes = !before.get(i).equals(after.get(i));
            return shown.equals(before.get(i)) || shown.equals(after.get(i)) || (changes && shown.equals(BLANK));
        });
    }

    /** Changes some cells, keeping to as many glyphs of twelve as there are slots, so that those are always fought over. */
    private static void change(TextScreen screen, Random random, int slots) {
        List<Glyph> glyphs = new ArrayList<>(IntStream.range(0, 12)
                .mapToObj(i -> new Glyph(0x84_2108_4210L ^ (1L << i)))
                .toList());
        Collections.shuffle(glyphs, random);
        List<Glyph> allowed = glyphs.subList(0, slots);
        double share = random.nextDouble();
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                boolean mayStay =
                        screen.glyphAt(column, row).map(allowed::contains).orElse(true);
                if (mayStay && random.nextDouble() > share) {
                    continue;
                }
                if (random.nextBoolean()) {
                    screen.glyph(column, row, allowed.get(random.nextInt(slots)));
                } else {
                    screen.text(column, row, Character.toString(random.nextInt(' ', '[')));
                }
            }
        }
        Cursor style = Cursor.values()[random.nextInt(Cursor.values().length)];
        screen.cursor(random.nextInt(2 * screen.columns()), random.nextInt(screen.rows()), style);
    }
}
