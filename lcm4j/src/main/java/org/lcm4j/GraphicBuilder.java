package org.lcm4j;

import static java.util.Objects.requireNonNull;

import org.lcm4j.api.Mirror;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.internal.lcd.OpenOptions;

/** The choices for a dot-matrix module; see {@link Lcm#graphic}. */
public final class GraphicBuilder extends LcdBuilder<GraphicBuilder, GraphicLcd> {
    private final GraphicModule module;
    private final OpenOptions options = OpenOptions.of(this);

    GraphicBuilder(GraphicModule module) {
        super(module);
        this.module = module;
    }

    /** Replaces the wiring with the default one for SPI. */
    public GraphicBuilder spi() {
        return wiring(module.wiring(BusKind.SPI));
    }

    /** Replaces the wiring with the default one for the 8080 bus. */
    public GraphicBuilder parallel8080() {
        return wiring(module.wiring(BusKind.PARALLEL_8080));
    }

    /** Replaces the wiring with the default one for the 6800 bus. */
    public GraphicBuilder parallel6800() {
        return wiring(module.wiring(BusKind.PARALLEL_6800));
    }

    /** Turns the picture. */
    public GraphicBuilder rotate(Rotation rotation) {
        options.rotation = requireNonNull(rotation, "rotation");
        return this;
    }

    /** Reflects the picture. */
    public GraphicBuilder mirror(Mirror mirror) {
        options.mirror = requireNonNull(mirror, "mirror");
        return this;
    }

    /** Sets how a frame's dots look; see {@link GraphicLcd#setPolarity}. Unless set, as the glass has it. */
    public GraphicBuilder polarity(Polarity polarity) {
        options.polarity = requireNonNull(polarity, "polarity");
        return this;
    }
}
