import org.jspecify.annotations.NullMarked;

/** What a board supplies, the buses built on that, and the types that every layer shares. */
@NullMarked
module org.lcm4j.api {
    requires org.apache.commons.io;
    requires static org.jspecify;

    exports org.lcm4j.api;
    exports org.lcm4j.api.board;
    exports org.lcm4j.api.bus;
    exports org.lcm4j.api.module;
    exports org.lcm4j.api.wiring;
    exports org.lcm4j.api.internal to
            org.lcm4j,
            org.lcm4j.st7565r,
            org.lcm4j.splc780d,
            org.lcm4j.graphics,
            org.lcm4j.linux,
            org.lcm4j.pi4j,
            org.lcm4j.simulator,
            org.lcm4j.cli;
    exports org.lcm4j.api.internal.driver to
            org.lcm4j,
            org.lcm4j.st7565r,
            org.lcm4j.splc780d;
    exports org.lcm4j.api.internal.header to
            org.lcm4j,
            org.lcm4j.linux,
            org.lcm4j.pi4j,
            org.lcm4j.cli;
    exports org.lcm4j.api.internal.pins to
            org.lcm4j,
            org.lcm4j.simulator,
            org.lcm4j.cli;
    exports org.lcm4j.api.internal.text to
            org.lcm4j,
            org.lcm4j.splc780d,
            org.lcm4j.graphics,
            org.lcm4j.linux,
            org.lcm4j.pi4j,
            org.lcm4j.simulator,
            org.lcm4j.cli;

    opens org.lcm4j.api.internal.text to
            com.google.gson;
}
