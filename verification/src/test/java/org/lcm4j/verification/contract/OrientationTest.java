package org.lcm4j.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Mirror;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.module.Direction;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.sim.Simulator;

class OrientationTest {
    private static final Framebuffer F = Framebuffer.parse("""
            ####
            #...
            ###.
            #...
            #...
            """);

    private static Framebuffer borderAndF() {
        Framebuffer frame = new Framebuffer(128, 64);
        Canvas.on(frame).rectangle(0, 0, 128, 64).bitmap(2, 2, F);
        return frame;
    }

    private static Simulator shown(GraphicModule glass, GraphicModule settings) {
        Simulator sim = Simulator.of(glass);
        try (GraphicLcd lcd = Lcm.graphic(settings).on(sim).open()) {
            lcd.show(borderAndF());
        }
        assertThat(sim.violations()).isEmpty();
        return sim;
    }

    // The F is drawn at the picture's top left; each row gives its corner of the glass and its dots there.
    @ParameterizedTest
    @CsvSource(textBlock = """
            NONE,          NONE,       0,   0,  ####/#.../###./#.../#...
            NONE,          HORIZONTAL, 124, 0,  ####/...#/.###/...#/...#
            NONE,          VERTICAL,   0,   59, #.../#.../###./#.../####
            CLOCKWISE_90,  NONE,       123, 0,  #####/..#.#/..#.#/....#
            CLOCKWISE_90,  HORIZONTAL, 123, 60, ....#/..#.#/..#.#/#####
            CLOCKWISE_90,  VERTICAL,   0,   0,  #####/#.#../#.#../#....
            CLOCKWISE_180, NONE,       124, 59, ...#/...#/.###/...#/####
            CLOCKWISE_180, HORIZONTAL, 0,   59, #.../#.../###./#.../####
            CLOCKWISE_180, VERTICAL,   124, 0,  ####/...#/.###/...#/...#
            CLOCKWISE_270, NONE,       0,   60, #..../#.#../#.#../#####
            CLOCKWISE_270, HORIZONTAL, 0,   0,  #####/#.#../#.#../#....
            CLOCKWISE_270, VERTICAL,   123, 60, ....#/..#.#/..#.#/#####
            """)
    void anFLandsExactlyAtEachRotationAndMirror(Rotation rotation, Mirror mirror, int x, int y, String dots) {
        Framebuffer expected = new Framebuffer(128, 64);
        Canvas.on(expected).bitmap(x, y, Framebuffer.parse(dots.replace('/', '\n')));
        Simulator sim = Simulator.of(Modules.AMG12864R2, Wiring.of(BusKind.PARALLEL_8080));

        try (GraphicLcd lcd = Lcm.graphic(Modules.AMG12864R2)
                .on(sim)
                .parallel8080()
                .rotate(rotation)
                .mirror(mirror)
                .open()) {
            lcd.draw(canvas -> canvas.bitmap(0, 0, F));

            assertThat(sim.glass()).isEqualTo(expected);
            assertThat(lcd.readBack()).isEqualTo(lcd.frame());
        }
    }

    @ParameterizedTest
    @CsvSource({"NORMAL, NORMAL", "NORMAL, REVERSE", "REVERSE, NORMAL", "REVERSE, REVERSE"})
    void aBorderAndAnFLandExactlyForEachDirectionAndOffset(Direction segments, Direction commons) {
        for (int offset = 0; offset <= 4; offset++) {
            GraphicModule panel = Modules.AMG12864R2.toBuilder()
                    .segments(segments)
                    .commons(commons)
                    .columnOffset(offset)
                    .build();

            assertThat(shown(panel, panel).glass()).isEqualTo(borderAndF());
        }
    }

    @Test
    void aGlassBondedTheOtherWayShowsMirroredAndFourDotsOffUntilTheSettingsSaySo() {
        GraphicModule flipped = Modules.AMG12864R2.toBuilder()
                .segments(Direction.REVERSE)
                .columnOffset(0)
                .build();
        Framebuffer wrong = new Framebuffer(128, 64);
        Canvas.on(wrong).rectangle(4, 0, 128, 64).bitmap(126, 2, Framebuffer.parse("##\n..\n.#"));

        assertThat(shown(flipped, Modules.AMG12864R2).glass()).isEqualTo(wrong);
        assertThat(shown(flipped, flipped).glass()).isEqualTo(borderAndF());
    }

    @Test
    void aPictureThatStartsHalfwayDownIsPutRightByAStartLineAndAnOffset() {
        GraphicModule adafruit = (GraphicModule) Modules.named("adafruit-250");
        GraphicModule plain = GraphicModule.builder("mine", 128, 64).build();

        assertThat(shown(adafruit, plain).glass().get(64, 32))
                .as("the top border, halfway down")
                .isTrue();
        assertThat(shown(
                                adafruit,
                                plain.toBuilder().startLine(32).columnOffset(1).build())
                        .glass())
                .isEqualTo(borderAndF());
    }

    @Test
    void aFrameOfTheWrongSizeIsRefusedAndThePictureStays() {
        Simulator sim = Simulator.of(Modules.AMG12864R2);
        try (GraphicLcd lcd = Lcm.graphic(Modules.AMG12864R2)
                .on(sim)
                .rotate(Rotation.CLOCKWISE_90)
                .open()) {
            lcd.text("hi");
            Framebuffer before = sim.glass();

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> lcd.show(borderAndF()))
                    .withMessageContainingAll("128x64", "64x128");
            lcd.repair();
            assertThat(sim.glass()).isEqualTo(before);
        }
    }
}
