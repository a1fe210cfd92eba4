package org.lcm4j.verification.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.sim.Traffic;

class WireTrafficTest {
    private static final double MARGIN = 1.03;
    private static final Workloads WORKLOADS = new Workloads(1);
    private static final Map<String, List<Framebuffer>> GRAPHIC = WORKLOADS.graphic();

    static Stream<Arguments> workloadsAtEachClock() {
        return Stream.of(1, 4, 10)
                .flatMap(megahertz -> GRAPHIC.keySet().stream().map(name -> Arguments.of(name, megahertz)));
    }

    static Stream<Arguments> scrolls() {
        return IntStream.of(1, 2, 5, 9, 10, 13, 16, 24, 37, -2, -7, -8, -12, -30)
                .boxed()
                .flatMap(dots -> Stream.of(
                        argumentSet(dots + " dots", WORKLOADS.scroll(dots, 10)),
                        argumentSet(dots + " dots under a header", Workloads.underHeader(WORKLOADS.scroll(dots, 8)))));
    }

    private static void assertNearReference(List<Framebuffer> frames, WireModel wire) {
        assertThat(Measured.wireMicros(frames, wire)).isLessThanOrEqualTo(MARGIN * Reference.wireMicros(frames, wire));
    }

    @ParameterizedTest(name = "{0} at {1} MHz")
    @MethodSource("workloadsAtEachClock")
    void spiTimeIsWithinThreePercentOfTheReference(String name, int megahertz) {
        assertNearReference(GRAPHIC.get(name), new WireModel(megahertz * 1_000_000));
    }

    @ParameterizedTest
    @MethodSource("scrolls")
    void soIsAScrollByAnyNumberOfDots(List<Framebuffer> frames) {
        assertNearReference(frames, WireModel.TEN_MEGAHERTZ);
    }

    @ParameterizedTest
    @EnumSource(names = {"PARALLEL_8080", "PARALLEL_6800"})
    void aFullFrameOnAParallelBusTakesFewCalls(BusKind bus) {
        Traffic traffic = Measured.traffic(GRAPHIC.get("noise").subList(0, 2), Wiring.of(bus));

        assertThat(traffic.gpioCalls()).isLessThanOrEqualTo(2_200);
        assertThat(traffic.lineCalls()).isLessThanOrEqualTo(6_600);
    }

    @ParameterizedTest
    @ValueSource(strings = {"clock", "status", "pages"})
    void characterWritesAreWithinThreePercentOfTheReference(String name) {
        List<List<String>> screens = WORKLOADS.character().get(name);

        assertThat(Measured.characterWrites(screens)).isLessThanOrEqualTo(MARGIN * Reference.characterWrites(screens));
    }

    @Test
    void theReferenceAgreesWithSumsDoneOnPaper() {
        Framebuffer blank = new Framebuffer(128, 64);
        Framebuffer dots = blank.copy();
        Canvas.on(dots).dot(0, 0).dot(10, 0).dot(100, 0);
        List<String> spaces = Collections.nCopies(4, " ".repeat(20));
        List<String> ends = List.of(" ".repeat(19) + "a", " ".repeat(19) + "b", "c" + " ".repeat(19), " ".repeat(20));

        // 3 + 11 bytes, then 2 + 1, in four transfers with four changes of A0.
        assertThat(Reference.wireMicros(List.of(blank, dots), WireModel.TEN_MEGAHERTZ))
                .isCloseTo(17 * 0.8 + 4 * 10 + 4 * 2, within(1e-9));
        // The counter runs from the end of row 0 into row 2, so "a" and "c" share an address.
        assertThat(Reference.characterWrites(List.of(spaces, ends))).isEqualTo(5);
    }
}
