package org.lcm4j.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

class FaultsTest {
    private static final Wiring INTEL = Wiring.of(BusKind.PARALLEL_8080);

    private static long dotsOf(Simulator sim) {
        return sim.glass().toString().chars().filter(dot -> dot == '#').count();
    }

    @Test
    void flipsChangeExactlyOneThing() {
        Simulator sim = GraphicDriver.started().sim;
        sim.faults().flipRamBit();
        assertThat(dotsOf(sim)).isOne();
        sim.faults().flipRegisterBit("inverse", 0);
        assertThat(dotsOf(sim)).isEqualTo(128 * 64 - 1);
        Map<String, Integer> before = sim.registers();
        sim.faults().flipRegisterBit();
        assertThat(sim.registers().entrySet())
                .filteredOn(entry -> !before.entrySet().contains(entry))
                .hasSize(1);
    }

    @Test
    void customGlyphDecaysByOneDot() {
        CharacterDriver driver = CharacterDriver.started().command(0x40).data(new int[64]);
        driver.command(0x80).data(0, 1, 2, 3, 4, 5, 6, 7).sim.faults().flipCgramBit();
        assertThat(dotsOf(driver.sim)).isOne();
    }

    @Test
    void strayStrobeInsideAByteBreaksTheNibblePhaseUntilAResync() {
        CharacterDriver driver = CharacterDriver.started();
        Faults faults = driver.sim.faults();
        faults.afterStrobes(3, faults::strayStrobe);
        assertThat(driver.print("abc").sim.text()).startsWith("af");
        assertThat(driver.sim.registers()).containsEntry("nibble-phase", 1);
        assertThat(driver.resync().command(0x01).print("abc").sim.text()).startsWith("abc\n");
    }

    @Test
    void onAParallelBusAStrayStrobeRepeatsAByteAndALostOneDropsIt() {
        GraphicDriver driver = GraphicDriver.started(INTEL);
        Faults faults = driver.sim.faults();
        faults.afterStrobes(1, faults::strayStrobe);
        faults.afterStrobes(2, faults::loseStrobe);
        Framebuffer glass = driver.data(1, 2, 3, 4).sim.glass();
        assertThat(IntStream.range(0, 5).mapToLong(x -> glass.strip(x, 0))).containsExactly(1L, 1L, 2L, 4L, 0L);
    }

    @Test
    void lostSpiClockShiftsTheRestOfOneTransferOnly() {
        GraphicDriver driver = GraphicDriver.started();
        driver.sim.faults().loseStrobe();
        Framebuffer glass = driver.data(0x01, 0x80).data(0x10).sim.glass();
        assertThat(List.of(glass.strip(0, 0), glass.strip(1, 0))).containsExactly(0x03L, 0x10L);
    }

    @Test
    void aStraySpiClockCountsOnlyWhileTheModuleIsSelected() {
        GraphicDriver driver = GraphicDriver.started();
        Faults faults = driver.sim.faults();
        faults.strayStrobe();
        driver.data(0x10);
        faults.afterStrobes(1, faults::strayStrobe);
        Framebuffer glass = driver.data(0x10).sim.glass();
        assertThat(glass.strip(0, 0)).isEqualTo(0x10);
        assertThat(glass.strip(1, 0) & 0x3F).isEqualTo(0x08);
    }

    @Test
    void brownOutLosesRegistersAndRam() {
        GraphicDriver graphic = GraphicDriver.started();
        graphic.sim.faults().brownOut();
        assertThat(graphic.sim.v0().value()).isZero();
        assertThat(dotsOf(graphic.command(0x2F, 0xAF).sim)).isBetween(3500L, 4700L);

        Simulator text = CharacterDriver.started().sim;
        text.faults().brownOut();
        assertThat(text.registers()).containsEntry("eight-bit", 1).containsEntry("display", 0);
    }

    @Test
    void failedTransferDeliversOnlyAPart() {
        GraphicDriver driver = GraphicDriver.started();
        driver.sim.resetMeters();
        driver.sim.faults().failTransfers(1);
        assertThatThrownBy(() -> driver.data(new int[100])).hasMessageContaining("/dev/spidev0.0");
        assertThat(driver.sim.traffic().dataWrites()).isLessThan(100);
        assertThat(dotsOf(driver.at(0, 0).data(1).sim)).isOne();
    }

    @Test
    void onGpioBusesTheLineWritesFail() {
        GraphicDriver driver = GraphicDriver.started(INTEL);
        driver.sim.faults().failTransfers(Integer.MAX_VALUE);
        assertThatThrownBy(() -> driver.data(1)).isInstanceOf(HardwareException.class);
        driver.sim.faults().clear();
        assertThat(dotsOf(driver.data(1).sim)).isOne();
    }

    @Test
    void chosenOpenFails() {
        Simulator sim = Simulator.of(Panels.GRAPHIC);
        sim.faults().failOpenAfter(1);
        assertThatThrownBy(() -> new GraphicDriver(sim)).hasMessageContaining("cannot open /dev/spidev0.0");
        assertThat(sim.openHandles()).isOne();
    }

    @Test
    void stuckAndShortedLinesSpoilReadsAndWrites() {
        GraphicDriver driver = GraphicDriver.started(INTEL).data(0x11).at(0, 0);
        Faults faults = driver.sim.faults();
        faults.stickHigh(Signal.D7);
        faults.stickLow(Signal.D4);
        faults.shortTogether(Signal.D0, Signal.D1);
        driver.read(1);
        assertThat(driver.read(1)).isEqualTo(0x80);
        assertThat(driver.data(0x13).sim.glass().strip(2, 0)).isEqualTo(0x83);
    }

    @Test
    void glassDefectsShowWhateverIsDrawn() {
        GraphicDriver driver = GraphicDriver.started();
        Faults faults = driver.sim.faults();
        faults.extraRow(3);
        faults.extraColumn(3);
        assertThat(dotsOf(driver.sim)).isEqualTo(128 + 63);
        faults.clear();
        faults.missingRow(0);
        faults.missingColumn(0);
        faults.pinhole(9, 9);
        faults.dimRow(20);
        faults.dimColumn(20);
        assertThat(dotsOf(driver.command(0xA5).sim)).isEqualTo(127 * 63 - 1);
        assertThat(List.of(driver.sim.shade(5, 20), driver.sim.shade(20, 5)))
                .allMatch(shade -> shade > 0.2 && shade < 0.6);
    }

    @Test
    void crosstalkShadowsOnlyTheColumnsThatAreDriven() {
        Simulator sim = GraphicDriver.started().data(0xFF).at(1, 0).data(0xFF).sim;
        sim.faults().crosstalk();
        assertThat(sim.shade(0, 40)).isGreaterThan(0.1);
        assertThat(sim.shade(1, 40)).isZero();
    }

    @Test
    void faultsThatCannotExistAreRefused() {
        Faults faults = Simulator.of(Panels.GRAPHIC).faults();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> faults.missingRow(64))
                .withMessageContaining("0 to 63");
        assertThatIllegalArgumentException().isThrownBy(() -> faults.stickLow(Signal.D0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> faults.flipRegisterBit("x", 0))
                .withMessageContaining("volume");
        assertThatIllegalStateException().isThrownBy(faults::flipCgramBit);
    }
}
