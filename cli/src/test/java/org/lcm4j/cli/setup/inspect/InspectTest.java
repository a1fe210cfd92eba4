package org.lcm4j.cli.setup.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.api.module.VopCurve;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.cli.Cli;
import org.lcm4j.cli.setup.dialog.Operator;
import org.lcm4j.sim.Faults;
import org.lcm4j.sim.Simulator;

class InspectTest {
    private static final Map<String, Consumer<Faults>> FAULTS = Map.of(
            "missing row", faults -> faults.missingRow(12),
            "missing column", faults -> faults.missingColumn(40),
            "extra row", faults -> faults.extraRow(12),
            "extra column", faults -> faults.extraColumn(40),
            "dim row", faults -> faults.dimRow(12),
            "dim column", faults -> faults.dimColumn(40),
            "pinhole", faults -> faults.pinhole(7, 9),
            "crosstalk", Faults::crosstalk,
            "dead LED", faults -> faults.deadLed(0),
            "held in reset", faults -> faults.stickLow(Signal.RESET));

    @TempDir
    Path folder;

    @BeforeEach
    void boot() {
        Cli.reboot();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "amg12864r2",
                "cgg128064cf02",
                "64128k-rgb",
                "ge-o12864a1",
                "agm2004a-802",
                "dogm128",
                "ws0010-16x2",
                "jlx12864"
            })
    void aSoundModulePasses(String id) {
        Simulator panel = Simulator.of(Modules.named(id));

        Cli.Result result = inspect(panel, new Inspector(panel));

        assertThat(result.status()).as(result.out()).isZero();
        assertThat(Operator.onOneLine(result.out())).startsWith("Incoming inspection Result PASSED");
        assertThat(panel.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "amg12864r2,missing row,fill,missing,major,6.2.1",
        "amg12864r2,missing column,fill,missing,major,6.2.1",
        "amg12864r2,extra row,blank,extra,minor,6.2.8",
        "amg12864r2,dim column,fill,dim,minor,6.2.9",
        "amg12864r2,pinhole,fill,pinhole,minor,6.2.11",
        "amg12864r2,crosstalk,crosstalk,crosstalk,unclassed,",
        "amg12864r2,dead LED,backlight,unlit,major,6.4.1",
        "cgg128064cf02,held in reset,fill,no-display,major,6.2.3",
        "cgg128064cf02,extra column,blank,extra,minor,6.2.8",
        "64128k-rgb,pinhole,fill,pinhole,major,1.6.5",
        "64128k-rgb,missing row,fill,missing,major,1.6.7",
        "64128k-rgb,dim row,fill,dim,minor,1.6.9",
        "64128k-rgb,dead LED,red,unlit,major,1.6.12",
        "ge-o12864a1,missing column,fill,missing,unclassed,1.1-1.2",
        "agm2004a-802,missing row,fill,missing,unclassed,6.1.1",
        "agm2004a-802,extra column,blank,extra,unclassed,6.1.7",
        "agm2004a-802,pinhole,fill,pinhole,unclassed,6.1.10"
    })
    void aDefectIsSeenAndClassedAsTheDatasheetDoes(
            String id, String fault, String step, String defect, String severity, @Nullable String clause) {
        Simulator panel = Simulator.of(Modules.named(id));
        FAULTS.get(fault).accept(panel.faults());

        Cli.Result result = inspect(panel, new Inspector(panel), "--json");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .contains("\"result\": \"failed\"")
                .contains("{\"step\": \"%s\", \"defect\": \"%s\", \"class\": \"%s\", \"clause\": %s,"
                        .formatted(step, defect, severity, clause == null ? null : '"' + clause + '"'))
                .containsOnlyOnce("\"defect\":");
    }

    @Test
    void aScrambledPictureIsAnAbnormalDisplay() {
        Simulator panel = Simulator.of(Modules.AMG12864R2);
        Inspector inspector = new Inspector(panel);

        Cli.Result result = inspect(panel, question -> {
            if (question.contains("columns:") || question.contains("checker:")) {
                panel.faults().flipRegisterBit("all-points", 0);
            }
            return inspector.apply(question);
        });

        assertThat(Operator.onOneLine(result.out())).contains("columns abnormal display major 6.2.4");
    }

    @ParameterizedTest
    @CsvSource({"9.3,low-voltage", "8.6,high-voltage"})
    void aGlassWhoseWindowIsOffFailsAtOneEnd(double vop, String step) {
        Simulator panel = Simulator.of(Modules.AMG12864R2.toBuilder()
                .vop(VopCurve.of(new VopCurve.Point(25, vop - 0.3, vop, vop + 0.3)))
                .build());

        assertThat(Operator.onOneLine(inspect(panel, new Inspector(panel)).out()))
                .contains(step + " whole display too dim or too dark major 6.2.6", "1 major");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ok", "quit", Operator.LEAVES, "nonsense", "interrupt"})
    void howeverItEndsTrimAndBacklightAreAsBeforeAndOnlyAWholeOnePasses(String atGreen) {
        Simulator panel = Simulator.of(Modules.DISPLAYTECH_64128K_RGB);
        Cli cli = Cli.wiredTo(panel, "--inverse");
        cli.run("text", "hi").succeeded();
        cli.run("contrast", "+0.4").succeeded();
        cli.run("backlight", "amber", "--level", "40").succeeded();
        List<Double> duties = panel.backlightDuties();
        Path file = folder.resolve("report.json");
        AtomicReference<Operator> operator = new AtomicReference<>();
        operator.set(new Operator(panel, question -> {
            assertThat(file).content().contains("\"result\": \"incomplete\"");
            assertThat(panel.v0().value()).isBetween(8.55, 9.05);
            if (question.contains("green:") && atGreen.equals("interrupt")) {
                operator.get().interrupt();
                return "ok";
            }
            return question.contains("green:") ? atGreen : "ok";
        }));

        Cli.Result result = operator.get().run("inspect", "--module", "64128k-rgb", "--inverse", "--report", file);

        assertThat(result.status() == 0).isEqualTo(atGreen.equals("ok"));
        assertThat(file).content().contains(atGreen.equals("ok") ? "\"passed\"" : "\"incomplete\"");
        assertThat(panel.v0().value()).isCloseTo(9.2, within(0.05));
        assertThat(panel.registers()).containsEntry("inverse", 1);
        for (int led = 0; led < duties.size(); led++) {
            assertThat(panel.backlightDuties().get(led)).isCloseTo(duties.get(led), within(0.002));
        }
    }

    @Test
    void aSkippedStepLeavesItIncompleteAndAnUndoneDefectLeavesNoTrace() {
        Cli.Result result = Cli.with("--sim")
                .reading("missing\nundo\nok\n\nSKIP\n" + "o\n".repeat(8))
                .run("inspect");

        assertThat(result.status()).isEqualTo(2);
        assertThat(Operator.onOneLine(result.out()))
                .contains("INCOMPLETE", "0 major, 0 minor, 0 unclassed", "skipped: by the operator");
    }

    @Test
    void coloursThatTheWiringCannotShowAreNotPassed() {
        Cli.Result result = Cli.with("--sim", "--module", "64128k-rgb", "--backlight-pwm", "0:0")
                .reading("ok\n".repeat(13))
                .run("inspect");

        assertThat(Operator.onOneLine(result.out())).contains("INCOMPLETE", "red skipped: colours need three channels");
    }

    @Test
    void anyNoteStaysTextInBothFormats() {
        Cli cli = Cli.with("--sim", "--module", "agm2004a-802");
        String note = "a \"b\" \\u0041 \033[2J\n\u2028\ud800 ż😀";

        assertThat(cli.reading("spot \"left\"\\\n")
                        .run("inspect", "--json", "--note", note)
                        .out())
                .contains("\"version\": 1,", "\"note\": \"a \\\"b\\\" \\\\u0041 \\u001b[2J\\n\\u2028\\ud800 ż😀\",")
                .contains("\"note\": \"\\\"left\\\"\\\\\"}");
        assertThat(cli.reading("spot \033[2J\n").run("inspect", "--note", note).out())
                .doesNotContain("\033")
                .contains("Unclassed: lcmctl knows no class");
    }

    @Test
    void aReportThatCannotBeWrittenIsRefusedBeforeAPinMoves() {
        Simulator panel = Simulator.of(Modules.AMG12864R2);

        assertThat(Cli.wiredTo(panel).run("inspect", "--report", folder).refused())
                .contains("cannot write");
        assertThat(panel.traffic().gpioCalls()).isZero();
    }

    private static Cli.Result inspect(Simulator panel, UnaryOperator<String> answerer, String... options) {
        Stream<String> command = Stream.of("inspect", "--module", panel.module().id());
        return new Operator(panel, answerer)
                .run(Stream.concat(command, Stream.of(options)).toArray());
    }
}
