package org.lcm4j.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Modules;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.sim.Faults;
import org.lcm4j.sim.Simulator;

/** Over ten thousand seeded faults, each at a random moment in the life of a display that is left to mend itself. */
class FaultCampaignTest {
    private static final int FAULTS = 10_000;
    private static final int FAULTS_A_RELATIVE = 150;
    private static final Duration PERIOD = Duration.ofSeconds(10);
    private static final List<WiredModule> WIRED_MODULES = Stream.of(
                    Modules.AMG12864R2, Modules.CGG128064CF02, Modules.GE_O12864A1, Modules.AGM2004A_802)
            .flatMap(WiredModule::of)
            .toList();

    private enum Fault {
        REGISTER_BIT(Faults::flipRegisterBit),
        RAM_BIT(Faults::flipRamBit),
        GLYPH_BIT(Faults::flipCgramBit),
        BROWN_OUT(Faults::brownOut),
        STRAY_STROBE(Faults::strayStrobe),
        LOST_STROBE(Faults::loseStrobe),
        EXPANDER_BIT(Faults::flipExpanderBit),
        EXPANDER_RESET(Faults::resetExpander),
        FAILED_TRANSFER(faults -> faults.failTransfers(1)),
        FAILED_TRANSFER_AND_RETRY(faults -> faults.failTransfers(2));

        private final Consumer<Faults> strike;

        Fault(Consumer<Faults> strike) {
            this.strike = strike;
        }

        boolean failsTransfer() {
            return this == FAILED_TRANSFER || this == FAILED_TRANSFER_AND_RETRY;
        }

        boolean canStrike(WiredModule wired, Moment moment) {
            boolean needsTraffic = this == LOST_STROBE || failsTransfer();
            boolean hasExpander =
                    wired.wiring().backpack().filter(Backpack.all()::contains).isPresent();
            return !(needsTraffic && moment == Moment.AT_REST)
                    && (hasExpander || (this != EXPANDER_BIT && this != EXPANDER_RESET))
                    && !(this == GLYPH_BIT && wired.module() instanceof GraphicModule);
        }
    }

    private enum Moment {
        AT_REST,
        IN_A_FLUSH,
        IN_A_REFRESH
    }

    private SplittableRandom random;
    private Simulator sim;
    private Lcd lcd;
    // The same display without faults, which says what is right and how many strobes each step takes.
    private Simulator twinSim;
    private Lcd twin;
    private long refreshStrobes;
    private Duration struckAt;
    private int visible;

    static Stream<WiredModule> wiredModules() {
        return Stream.concat(WIRED_MODULES.stream(), WiredModule.relatives());
    }

    @ParameterizedTest
    @MethodSource("wiredModules")
    void theGlassIsRightAgainWithinOnePeriodEveryTime(WiredModule wired) {
        random = new SplittableRandom(wired.toString().hashCode());
        sim = wired.simulator().seed(random.nextLong()).build();
        lcd = wired.on(sim).refreshEvery(PERIOD).onWarning(warning -> {}).open();
        twinSim = wired.simulator().build();
        twin = wired.on(twinSim).withoutRefresh().open();
        write(twin, 0);
        write(lcd, 0);
        refreshStrobes = strobes(twin::repair);

        int struck = 0;
        boolean isRelative =
                WIRED_MODULES.stream().noneMatch(each -> each.toString().equals(wired.toString()));
        int faults = isRelative ? FAULTS_A_RELATIVE : (FAULTS + WIRED_MODULES.size() - 1) / WIRED_MODULES.size();
        for (int round = 1; struck < faults; round++) {
            Fault fault = pick(Fault.values());
            Moment moment = pick(Moment.values());
            if (fault.canStrike(wired, moment) && strike(fault, moment, round)) {
                struck++;
                assertMendsItself(fault + " " + moment + " in round " + round);
            }
        }

        assertThat(visible).as("faults that showed on the glass").isGreaterThan(struck / 5);
    }

    /** Returns whether the fault struck; one that waits for a transfer after the last does not. */
    private boolean strike(Fault fault, Moment moment, int round) {
        long flushStrobes = strobes(() -> write(twin, round));
        long busFaults = lcd.status().busFaults();
        Duration never = Duration.ofNanos(-1);
        struckAt = never;
        Runnable strike = () -> {
            struckAt = sim.elapsed();
            fault.strike.accept(sim.faults());
        };
        if (moment == Moment.IN_A_FLUSH) {
            sim.faults().afterStrobes((int) random.nextLong(flushStrobes), strike);
        }
        try {
            write(lcd, round);
        } catch (HardwareException e) {
            assertThat(fault).isEqualTo(Fault.FAILED_TRANSFER_AND_RETRY);
        }
        if (moment == Moment.IN_A_REFRESH) {
            sim.faults().afterStrobes((int) random.nextLong(refreshStrobes), strike);
            sim.advance(PERIOD);
        } else if (moment == Moment.AT_REST) {
            strike.run();
        }
        sim.faults().clear();
        return !struckAt.equals(never)
                && (!fault.failsTransfer() || lcd.status().busFaults() > busFaults);
    }

    private void assertMendsItself(String fault) {
        visible += sim.glass().equals(twinSim.glass()) ? 0 : 1;

        sim.advance(struckAt.plus(PERIOD).minus(sim.elapsed()));

        assertThat(sim.glass()).as(fault).isEqualTo(twinSim.glass());
        assertThat(sim.v0()).as(fault).isEqualTo(twinSim.v0());
        assertThat(sim.backlightDuties()).as(fault).isEqualTo(twinSim.backlightDuties());
        if (lcd instanceof GraphicLcd) {
            assertThat(sim.icons()).as(fault).isEqualTo(twinSim.icons());
            assertThat(sim.registers().get("bias"))
                    .as(fault)
                    .isEqualTo(twinSim.registers().get("bias"));
        } else {
            assertThat(sim.cursor()).as(fault).isEmpty();
        }
    }

    /** Writes a log, which scrolls a graphic module and needs a character module's glyph slots. */
    private static void write(Lcd lcd, int round) {
        lcd.print(screen -> {
            for (int row = 0; row < lcd.rows(); row++) {
                String entry = "Żółć " + (round + row) * 7919 + " " + "ęąś".charAt((round + row) % 3);
                screen.line(row, entry.substring(Math.max(0, entry.length() - lcd.columns())));
            }
        });
    }

    private long strobes(Runnable step) {
        twinSim.resetMeters();
        step.run();
        return twinSim.traffic().strobes();
    }

    private <T> T pick(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
