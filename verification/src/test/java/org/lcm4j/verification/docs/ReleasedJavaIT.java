package org.lcm4j.verification.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the released manual's Java as it stands, and runs it with a simulator in place of the computer's pins. */
@Execution(ExecutionMode.CONCURRENT)
class ReleasedJavaIT {
    private static final Pattern OPENING =
            Pattern.compile("(?s)Lcm\\.(?:graphic|character)\\(([\\w.]+)\\)(.*?)\\.open\\(\\)");
    private static final Pattern MODULE = Pattern.compile("Modules\\.\\w+");
    private static final Pattern WIRING = Pattern.compile("\\.wiring\\((\\w+)\\)");

    @TempDir
    static Path classes;

    static List<Manual.Block> blocks() throws IOException {
        return Manual.released().blocks("java");
    }

    @BeforeAll
    static void compile(@TempDir Path asTheyStand) throws IOException {
        ManualJavaTest.compile(blocks(), asTheyStand);
        List<Path> sources = new ArrayList<>();
        for (Manual.Block block : blocks()) {
            Manual.Block simulated = new Manual.Block(block.page(), block.line(), simulate(block.text()));
            sources.add(ManualJavaTest.writeClass(simulated, given(block), classes));
        }
        ManualJavaTest.javac(sources, classes);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("blocks")
    void runs(Manual.Block block, @TempDir Path folder) throws Exception {
        try (Scratch scratch = new Scratch(folder)) {
            scratch.java(classes, ManualJavaTest.className(block), List.of())
                    .type("tick\ftock\f")
                    .succeed();
        }
    }

    // What a block takes from those before it. Its sim carries the character module if it uses that, else the graphic
    // one.
    private static String given(Manual.Block block) {
        return """
                Simulator dots = Simulator.of(Modules.AMG12864R2), cells = Simulator.of(Modules.AGM2004A_802);
                GraphicLcd lcd = Lcm.graphic(Modules.AMG12864R2).on(dots).open();
                CharacterLcd text = Lcm.character(Modules.AGM2004A_802).on(cells).open();
                Canvas canvas = Canvas.on(new Framebuffer(128, 64));
                Simulator sim = %s;
                public static void main(String[] words) throws Exception { new %s().run(); System.exit(0); }
                """.formatted(block.text().contains("text.text(") ? "cells" : "dots", ManualJavaTest.className(block))
                .replace('\n', ' ');
    }

    private static String simulate(String block) {
        String module = MODULE.matcher(block)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
        String board = Matcher.quoteReplacement(simulator(module, block.replace(".wiring(first)", "")));
        String secondModule = block.contains("withSpiDevice(0, 1)")
                ? ".attach(" + module + ", Wiring.of(BusKind.SPI).withSpiDevice(0, 1))"
                : "";
        String simulated = OPENING.matcher(block)
                .replaceAll(opening -> Matcher.quoteReplacement(onSimulator(opening)))
                .replaceAll("LinuxBoard\\.open\\(\\)|Pi4jBoard\\.of\\(pi4j\\)", board + secondModule)
                .replace("Thermometer.ds18b20()", "Thermometer.file(Path.of(\"temp1_input\"))")
                .replaceAll("\"/sys/[^\"]*/", "\"")
                .replaceAll("\"/usr/share/[^\"]*\\.gz\"", "\"font.bdf\"")
                .replaceAll("Thread\\.sleep\\([\\d_]+\\)", "Thread.sleep(300)");
        assertThat(simulated).as("a way to real devices").doesNotContain("LinuxBoard", "Pi4jBoard", "/dev/", "/sys/");
        return simulated;
    }

    private static String onSimulator(MatchResult opening) {
        String calls = opening.group(2);
        if (calls.contains(".on(") || calls.contains(".over(")) {
            return opening.group();
        }
        return opening.group().replaceFirst("\\.open\\(\\)$", ".on(" + simulator(opening.group(1), calls) + ").open()");
    }

    private static String simulator(String module, String calls) {
        Matcher named = WIRING.matcher(calls);
        String wiring = module + ".wiring()";
        if (named.find()) {
            wiring = named.group(1);
        } else if (calls.contains(".i2c()")) {
            wiring = module + ".wiring(BusKind.I2C)";
        } else if (calls.contains("8080")) {
            wiring = module + ".wiring(BusKind.PARALLEL_8080)";
        }
        return "Simulator.of(" + module + ", " + wiring + ")";
    }
}
