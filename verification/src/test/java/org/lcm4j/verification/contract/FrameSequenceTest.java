package org.lcm4j.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Ink;
import org.lcm4j.sim.Simulator;

class FrameSequenceTest {
    enum Change {
        NOISE,
        BLANK,
        SAME,
        SCROLL,
        SCROLL_BY_PAGES,
        DOTS,
        BOX,
        TEXT;

        Framebuffer apply(Framebuffer frame, SplittableRandom random) {
            Framebuffer next = frame.copy();
            Canvas canvas = Canvas.on(next).with(Ink.INVERT);
            int x = random.nextInt(frame.width());
            int y = random.nextInt(frame.height());
            switch (this) {
                case NOISE -> next.copyFrom(Pictures.noise(frame.width(), frame.height(), random.nextLong()));
                case BLANK -> next.clear();
                case SAME -> {}
                case SCROLL -> next.copyFrom(Pictures.scrolled(frame, random.nextInt(-20, 21)));
                case SCROLL_BY_PAGES -> next.copyFrom(Pictures.scrolled(frame, 8 * random.nextInt(-2, 3)));
                case DOTS -> canvas.dot(0, y).dot(x, y).dot(frame.width() - 1, frame.height() - 1);
                case BOX -> canvas.fillRectangle(x, y, random.nextInt(1, 60), random.nextInt(1, 30));
                case TEXT -> canvas.text(x - 20, y, "21.5 °C");
            }
            return next;
        }
    }

    @Provide
    Arbitrary<WiredModule> graphic() {
        return Arbitraries.of(WiredModule.graphic().toList());
    }

    @Provide
    Arbitrary<WiredModule> all() {
        return Arbitraries.of(WiredModule.all().toList());
    }

    @Provide
    Arbitrary<List<Change>> changes() {
        return Arbitraries.of(Change.class).list().ofMinSize(1).ofMaxSize(14);
    }

    @Property(seed = "7565", tries = 400)
    void anySequenceOfFramesOnAnyBusLeavesTheLastOnTheGlass(
            @ForAll("graphic") WiredModule wired, @ForAll("changes") List<Change> changes, @ForAll long seed) {
        Simulator sim = wired.simulator().seed(seed).build();
        SplittableRandom random = new SplittableRandom(seed);
        try (GraphicLcd lcd = wired.graphicOn(sim).open()) {
            Framebuffer frame = Pictures.noise(lcd.width(), lcd.height(), seed);
            for (Change change : changes) {
                frame = change.apply(frame, random);
                lcd.show(frame);
                assertThat(sim.glass()).isEqualTo(frame);
            }
            if (lcd.canRead()) {
                assertThat(lcd.readBack()).isEqualTo(frame);
            }
            lcd.repair();
            assertThat(sim.glass()).isEqualTo(frame);
        }
        assertThat(sim.violations()).isEmpty();
    }

    @Property(seed = "132", tries = 150)
    void soItDoesOnAPanelOfAnySize(
            @ForAll @IntRange(min = 8, max = 132) int width,
            @ForAll @IntRange(min = 8, max = 64) int height,
            @ForAll("changes") List<Change> changes,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphicModule panel = GraphicModule.builder("mine", width, height)
                .columnOffset(random.nextInt(133 - width))
                .startLine(random.nextInt(64))
                .build();

        anySequenceOfFramesOnAnyBusLeavesTheLastOnTheGlass(
                new WiredModule(panel, "8080", Wiring.of(BusKind.PARALLEL_8080)), changes, seed);
    }

    @Property(seed = "780", tries = 200)
    void anySequenceOfLinesOnAnyModuleLeavesTheLastOfEachRow(@ForAll("all") WiredModule wired, @ForAll long seed) {
        Simulator sim = wired.simulator().seed(seed).build();
        SplittableRandom random = new SplittableRandom(seed);
        try (Lcd lcd = wired.on(sim).open()) {
            List<String> rows = new ArrayList<>(Pictures.fill(lcd, seed));
            for (int step = 0; step < 10; step++) {
                int row = random.nextInt(lcd.rows());
                String text = Pictures.rows(lcd, random.nextInt(3)).get(0).substring(random.nextInt(lcd.columns()));
                lcd.line(row, text);
                rows.set(row, text + " ".repeat(lcd.columns() - text.length()));
            }
            assertThat(sim.rows()).isEqualTo(rows);
        }
        assertThat(sim.violations()).isEmpty();
    }
}
