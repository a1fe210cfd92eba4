package org.lcm4j.verification.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Traffic;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the drivers' tables of docs/performance.md. {@code verification/benchmarks/drivers} starts it. */
public final class Benchmarks {
    private final Path lumaScript;
    private final Path scratch;

    private Benchmarks(Path lumaScript, Path scratch) {
        this.lumaScript = lumaScript;
        this.scratch = scratch;
    }

    /** Takes the luma.lcd script, a file to write frames to, and perhaps a directory of other workloads. */
    public static void main(String[] args) throws Exception {
        Workloads own = new Workloads(1);
        Map<String, List<Framebuffer>> graphic =
                args.length > 2 ? WorkloadFiles.graphic(Path.of(args[2])) : own.graphic();
        printWireTimes(graphic);
        printParallelCalls(own.graphic().get("noise"));
        printCharacterWrites(args.length > 2 ? WorkloadFiles.character(Path.of(args[2])) : own.character());
        new Benchmarks(Path.of(args[0]), Path.of(args[1])).printFlushCosts(graphic);
    }

    private static void printWireTimes(Map<String, List<Framebuffer>> workloads) {
        WireModel wire = WireModel.TEN_MEGAHERTZ;
        heading("SPI wire time, µs", "lcm4j", "Reference", "Ratio", "Whole frame over lcm4j");
        workloads.forEach((name, frames) -> {
            double measured = Measured.wireMicros(frames, wire);
            double reference = Reference.wireMicros(frames, wire);
            row(
                    "%s | %.1f | %.1f | %.3f | %.1fx",
                    name, measured, reference, measured / reference, wire.wholeFrame() / measured);
        });
    }

    private static void printParallelCalls(List<Framebuffer> noise) {
        heading("GPIO calls for a full frame", "Lines as a group", "One line a call");
        for (BusKind bus : List.of(BusKind.PARALLEL_8080, BusKind.PARALLEL_6800)) {
            Traffic traffic = Measured.traffic(noise, Wiring.of(bus));
            int updates = noise.size() - 1;
            row("%s | %,d | %,d", bus, traffic.gpioCalls() / updates, traffic.lineCalls() / updates);
        }
    }

    private static void printCharacterWrites(Map<String, List<List<String>>> workloads) {
        heading("20x4 writes", "lcm4j", "Reference", "Ratio");
        workloads.forEach((name, screens) -> {
            double measured = Measured.characterWrites(screens);
            double reference = Reference.characterWrites(screens);
            row("%s | %.1f | %.1f | %.3f", name, measured, reference, measured / reference);
        });
    }

    private void printFlushCosts(Map<String, List<Framebuffer>> workloads) throws Exception {
        heading("Flush CPU, µs", "lcm4j", "luma.lcd", "luma.lcd over lcm4j", "Bytes allocated");
        for (Map.Entry<String, List<Framebuffer>> workload : workloads.entrySet()) {
            printFlushCost(workload.getKey(), workload.getValue(), Rotation.NONE);
        }
        printFlushCost("noise, turned 90°", new Workloads(1).portraitNoise(), Rotation.CLOCKWISE_90);
    }

    private void printFlushCost(String name, List<Framebuffer> frames, Rotation rotation) throws Exception {
        WorkloadFiles.writeFrames(scratch, frames);
        RunResult result = run(options(FlushBenchmark.class)
                .mode(Mode.AverageTime)
                .param("file", scratch.toString())
                .param("rotation", rotation.name())
                .addProfiler(GCProfiler.class)
                .addProfiler(CpuTimeProfiler.class));
        double ours = median(result, CpuTimeProfiler.LABEL);
        double luma = lumaMicros();
        row("%s | %.1f | %.0f | %.0fx | %.1f", name, ours, luma, luma / ours, median(result, "gc.alloc.rate.norm"));
    }

    private double lumaMicros() throws IOException, InterruptedException {
        Process luma = new ProcessBuilder(lumaScript.toString(), scratch.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(luma.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (luma.waitFor() != 0) {
            throw new IOException(lumaScript + " failed");
        }
        return Double.parseDouble(printed);
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .timeUnit(TimeUnit.MICROSECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static RunResult run(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build()).runSingle();
    }

    private static double median(RunResult result, String label) {
        return result.getSecondaryResults().get(label).getStatistics().getPercentile(50);
    }

    private static void heading(String... columns) {
        System.out.println();
        row("%s", String.join(" | ", columns));
        System.out.println("|---" + "|--:".repeat(columns.length - 1) + "|");
    }

    private static void row(String format, Object... cells) {
        System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
    }
}
