package org.lcm4j.st7565r.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lcm4j.api.bus.BusCost;

class FlushPlannerTest {
    // 0.8 µs a byte and 12 µs a write: two writes and two column bytes cost as much as 32 bytes.
    private static final BusCost SPI = new BusCost(800, 12_000);
    private static final BusCost PARALLEL = new BusCost(4_000, 4_000);

    private final long[] picture = new long[128];
    private final long[] ram = new long[128];

    private String plan(int height, BusCost cost) {
        FlushPlanner planner = new FlushPlanner(new RamDifference(picture, ram, height), cost);
        StringBuilder plan = new StringBuilder("scroll " + planner.plan(0));
        for (int run = 0; run < planner.runCount(); run++) {
            int first = planner.firstColumn(run);
            plan.append(", page %d %d-%d".formatted(planner.page(run), first, first + planner.length(run) - 1));
        }
        return plan.toString();
    }

    private void fillRam(long seed) {
        Random random = new Random(seed);
        Arrays.setAll(ram, x -> random.nextLong());
    }

    @Test
    void anUnchangedPictureNeedsNothing() {
        fillRam(1);
        Arrays.setAll(picture, x -> ram[x]);

        assertThat(plan(64, SPI)).isEqualTo("scroll 0");
    }

    @Test
    void bridgesAGapUpToTheCostOfAddressingAgain() {
        picture[0] = picture[33] = picture[67] = picture[127] = 1;

        assertThat(plan(64, SPI)).isEqualTo("scroll 0, page 0 0-33, page 0 67-67, page 0 127-127");
    }

    @Test
    void aBusWhoseWritesAreCheapBridgesLess() {
        picture[0] = picture[5] = picture[11] = 1L << 63;

        assertThat(plan(64, PARALLEL)).isEqualTo("scroll 0, page 7 0-5, page 7 11-11");
    }

    @Test
    void findsAScrollByAnyNumberOfLines() {
        fillRam(2);
        for (int lines = 1; lines < 64; lines++) {
            for (int x = 0; x < picture.length; x++) {
                picture[x] = Long.rotateRight(ram[x], lines);
            }

            assertThat(plan(64, SPI)).isEqualTo("scroll " + lines);
        }
    }

    @Test
    void scrollsUnderAFixedHeaderAndSendsTheHeaderAgain() {
        Arrays.setAll(ram, x -> 0x8877_6655_4433_2211L);
        Arrays.setAll(picture, x -> 0x9988_7766_5544_3311L);

        assertThat(plan(64, SPI)).isEqualTo("scroll 8, page 0 0-127, page 1 0-127");
    }

    @Test
    void findsAScrollInANarrowColumn() {
        ram[77] = 0x0123_4567_89AB_CDEFL;
        picture[77] = ram[77] >>> 8;

        assertThat(plan(64, SPI)).isEqualTo("scroll 8, page 0 77-77");
    }

    @Test
    void aFirstPictureStaysOnThePagesThatItWasLaidOutFor() {
        Arrays.fill(picture, 0x0FF0);

        assertThat(plan(64, SPI)).isEqualTo("scroll 0, page 0 0-127, page 1 0-127");
    }

    @Test
    void ignoresTheLinesBelowAShortGlass() {
        fillRam(3);
        Arrays.setAll(picture, x -> ram[x] & 0xFFFF_FFFFL);

        assertThat(plan(32, SPI)).isEqualTo("scroll 0");
    }

    @Test
    void leavesTheStartLineAloneForAnUnrelatedPicture() {
        fillRam(4);
        Random random = new Random(5);
        Arrays.setAll(picture, x -> random.nextLong());

        assertThat(plan(64, SPI)).startsWith("scroll 0, page 0 0-127");
    }
}
