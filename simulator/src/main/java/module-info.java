import org.jspecify.annotations.NullMarked;

/** A board with a modelled controller and glass on its pins. */
@NullMarked
module org.lcm4j.simulator {
    requires transitive org.lcm4j.api;
    requires org.lcm4j.graphics;
    requires static java.desktop;
    requires static org.jspecify;

    exports org.lcm4j.sim;
    exports org.lcm4j.sim.internal.terminal to
            org.lcm4j,
            org.lcm4j.cli;
    exports org.lcm4j.sim.internal.render to
            org.lcm4j,
            org.lcm4j.cli;

    opens org.lcm4j.sim.internal.render;
}
