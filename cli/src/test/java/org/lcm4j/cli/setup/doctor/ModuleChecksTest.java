package org.lcm4j.cli.setup.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.VopCurve;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.Cli;
import org.lcm4j.cli.setup.dialog.Operator;
import org.lcm4j.sim.Faults;
import org.lcm4j.sim.Simulator;

/** The computer that runs these has devices of its own or none, so they look only at what is said of the module. */
class ModuleChecksTest {
    private static final List<BusKind> READABLE =
            List.of(BusKind.PARALLEL_8080, BusKind.PARALLEL_6800, BusKind.EIGHT_BIT, BusKind.FOUR_BIT);

    @BeforeEach
    void boot() {
        Cli.reboot();
    }

    static List<BusKind> readable() {
        return READABLE;
    }

    @ParameterizedTest
    @MethodSource("readable")
    void aSoundModulePassesAndIsLeftWithTheTestPicture(BusKind bus) {
        Simulator panel = panel(bus, 0);

        assertThat(doctor(panel, "yes"))
                .contains("ok Data lines", "ok RAM", "ok Glass")
                .doesNotContain("cannot know");
        assertThat(panel.glass().get(0, 0)).isTrue();
        assertThat(panel.openHandles()).isZero();
    }

    @ParameterizedTest
    @MethodSource("readable")
    void everyStuckLineIsNamed(BusKind bus) {
        for (int line = bus == BusKind.FOUR_BIT ? 4 : 0; line < 8; line++) {
            Signal signal = Signal.valueOf("D" + line);
            assertNamed(bus, faults -> faults.stickLow(signal), name(line) + " is stuck low");
            assertNamed(bus, faults -> faults.stickHigh(signal), name(line) + " is stuck high");
        }
    }

    @ParameterizedTest
    @MethodSource("readable")
    void everyShortedPairIsNamed(BusKind bus) {
        for (int line = bus == BusKind.FOUR_BIT ? 4 : 0; line < 8; line++) {
            for (int other = line + 1; other < 8; other++) {
                Signal first = Signal.valueOf("D" + line);
                Signal second = Signal.valueOf("D" + other);
                assertNamed(
                        bus,
                        faults -> faults.shortTogether(first, second),
                        name(line) + " and " + name(other) + " are shorted");
            }
        }
    }

    private enum History {
        JUST_POWERED,
        FAULT_CAME_LATER,
        TRIED_WITH_THE_FAULT
    }

    private static void assertNamed(BusKind bus, Consumer<Faults> fault, String expected) {
        for (History history : History.values()) {
            Simulator panel = panel(bus, expected.hashCode());
            if (history == History.FAULT_CAME_LATER) {
                run(panel, List.of("text", "hello"));
            }
            fault.accept(panel.faults());
            if (history == History.TRIED_WITH_THE_FAULT) {
                run(panel, List.of("text", "hello"));
            }

            assertThat(doctor(panel)).as("%s", history).contains("PROBLEM Data lines: " + expected);
            if (history == History.JUST_POWERED && panel.module() instanceof GraphicModule) {
                assertThat(panel.v0Peak().value()).as("V0, with %s", expected).isZero();
            }
        }
    }

    @Test
    void twoFaultsAreNotBlamedOnOne() {
        Simulator panel = panel(BusKind.PARALLEL_8080, 0);
        panel.faults().stickLow(Signal.D1);
        panel.faults().stickLow(Signal.D2);

        assertThat(doctor(panel)).contains("wrong bits read back on D1 (pin 21), D2 (pin 22), and no single");
    }

    @Test
    void aDeadStrobeIsNotBlamedOnADataLine() {
        Simulator panel = panel(BusKind.PARALLEL_6800, 0);
        panel.faults().stickLow(Signal.E);

        assertThat(doctor(panel)).contains("does not answer", "e=19").doesNotContain("stuck");
    }

    @Test
    void aBitThatFlipsInTheRamIsFound() {
        Simulator panel = panel(BusKind.PARALLEL_8080, 0);
        try (Lcd lcd = Lcm.of(panel.module()).wiring(panel.wiring()).on(panel).open()) {
            // Between the first picture's last write and its first reads.
            panel.faults()
                    .afterStrobes(
                            8 * 132,
                            () -> IntStream.range(0, 9)
                                    .forEach(i -> panel.faults().flipRamBit()));

            assertThat(ModuleChecks.ram(lcd).isProblem()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SPI", "FOUR_BIT", "I2C"})
    void aWriteOnlyPanelIsNeverSaidToBeDetected(BusKind bus) {
        Simulator panel = Simulator.of(bus == BusKind.SPI ? Modules.AMG12864R2 : Modules.AGM2004A_802, Wiring.of(bus));

        assertThat(doctor(panel))
                .contains("cannot know whether a module is connected", "Glass: not judged")
                .doesNotContain("ok Module", "ok RAM", "ok Glass", "detected");
    }

    @Test
    void whenNothingShowsAndTheOwnerCannotTellWhyTheGuidedTestFindsALowVoltage() {
        Simulator panel = Simulator.of(Modules.AMG12864R2.toBuilder()
                .vop(VopCurve.flat(new Volts(10.8)))
                .build());

        assertThat(judgedByEye(panel)).contains("PROBLEM Glass: the module works, but", "lcmctl contrast +0.2");
        assertThat(panel.v0().value()).isCloseTo(9.0, within(0.05));
    }

    @Test
    void whenNothingShowsAtAnyVoltageTheGuidedTestListsTheWires() {
        Simulator panel = Simulator.of(Modules.AMG12864R2);
        panel.faults().stickLow(Signal.RESET);

        assertThat(judgedByEye(panel)).contains("measure VOUT", "4 times the supply", "a0=16, reset=5");
    }

    @ParameterizedTest
    @CsvSource({
        "nothing no,lcmctl backlight on",
        "nothing yes nothing,wiper",
        "blocks,no command has reached",
        "faint,4.4 V"
    })
    void aCharacterModulesSymptomsEachHaveTheirRemedy(String answers, String remedy) {
        assertThat(doctor(Simulator.of(Modules.AGM2004A_802), answers.split(" ", -1)))
                .contains("PROBLEM Glass", remedy);
    }

    private static String judgedByEye(Simulator panel) {
        Operator owner = new Operator(panel, question -> {
            boolean visible = IntStream.range(0, 128).anyMatch(x -> panel.shade(x, 32) > 0.2);
            return visible ? "y" : "n";
        });
        return Operator.onOneLine(
                owner.run("doctor", "--module", panel.module().id()).out());
    }

    private static String name(int line) {
        return "D" + line + " (pin " + (20 + line) + ")";
    }

    private static Simulator panel(BusKind bus, long seed) {
        boolean graphic = Modules.AMG12864R2.buses().contains(bus);
        Cli.reboot();
        return Simulator.builder(graphic ? Modules.AMG12864R2 : Modules.AGM2004A_802)
                .wiring(
                        graphic
                                ? Wiring.of(bus)
                                : Wiring.of(bus).withPin(Signal.RW, 17).withLevelShifter())
                .seed(seed)
                .build();
    }

    private static String doctor(Simulator panel, String... answers) {
        return run(panel, List.of("doctor"), answers);
    }

    private static String run(Simulator panel, List<String> command, String... answers) {
        List<String> words = new ArrayList<>(command);
        words.addAll(List.of(
                "--module", panel.module().id(), "--bus", panel.wiring().bus().toString()));
        if (panel.wiring().hasLevelShifter()) {
            words.addAll(List.of("--pins", "rw=17", "--level-shifter"));
        }
        return Operator.onOneLine(
                Operator.saying(panel, answers).run(words.toArray()).out());
    }
}
