package org.lcm4j.cli.setup.inspect;

import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.sim.Simulator;

/** Judges each step from a simulated module's glass and light alone. */
final class Inspector implements UnaryOperator<String> {
    private static final Pattern STEP = Pattern.compile("\\d+/\\d+ ([a-z-]+):");

    private final Simulator module;

    Inspector(Simulator module) {
        this.module = module;
    }

    @Override
    public String apply(String question) {
        Matcher step = STEP.matcher(question);
        if (!step.find()) {
            return "ok";
        }
        return switch (step.group(1)) {
            case "fill" -> fill();
            case "blank" -> count((x, y) -> module.shade(x, y) > 0.5) > 0 ? "extra" : "ok";
            case "columns" -> columns();
            case "crosstalk" ->
                count((x, y) -> y == 0 && !module.glass().get(x, y) && module.shade(x, y) > 0.1) > 0 ? "x" : "ok";
            case "low-voltage" -> strongest() > 0 && strongest() < 0.8 ? "contrast faint" : "ok";
            case "high-voltage" -> module.shade(1, 1) > 0.2 ? "contrast dark" : "ok";
            case "backlight", "red", "green", "blue" ->
                module.backlightCurrent().value() > 0 ? "ok" : "unlit";
            default -> "ok";
        };
    }

    private String fill() {
        long off = count((x, y) -> module.shade(x, y) < 0.1);
        if (off > 0) {
            return off == count((x, y) -> true) ? "no-display" : off == 1 ? "pinhole" : "missing " + off + " dots";
        }
        return count((x, y) -> module.shade(x, y) < 0.6) > 0 ? "dim" : "ok";
    }

    /** The stripes must be at every other column, wherever the glass is sound. */
    private String columns() {
        return count((x, y) -> module.shade(x, y) > 0.3) > 0.75 * count((x, y) -> true) ? "abnormal" : "ok";
    }

    private double strongest() {
        return IntStream.range(0, module.glass().width())
                .mapToDouble(x -> module.shade(x, 2))
                .max()
                .orElseThrow();
    }

    private long count(BiPredicate<Integer, Integer> dot) {
        Framebuffer glass = module.glass();
        boolean hasGaps = module.module() instanceof CharacterModule;
        return IntStream.range(0, glass.width() * glass.height())
                .filter(i -> !hasGaps || (i % glass.width() % 6 < 5 && i / glass.width() % 9 < 8))
                .filter(i -> dot.test(i % glass.width(), i / glass.width()))
                .count();
    }
}
