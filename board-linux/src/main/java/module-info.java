import org.jspecify.annotations.NullMarked;

/** A board for any Linux computer, straight on the kernel's character devices. */
@NullMarked
module org.lcm4j.linux {
    requires transitive org.lcm4j.api;
    requires com.sun.jna;
    requires static org.jspecify;

    exports org.lcm4j.linux;
    exports org.lcm4j.linux.internal to
            org.lcm4j,
            org.lcm4j.cli;
    exports org.lcm4j.linux.internal.common to
            org.lcm4j.pi4j,
            org.lcm4j.cli;
}
