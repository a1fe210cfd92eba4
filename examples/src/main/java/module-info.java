import org.jspecify.annotations.NullMarked;

/** Kiosks to copy. As a module, they can reach only the library's public API. */
@NullMarked
module org.lcm4j.examples {
    requires org.lcm4j;
    requires info.picocli;
    requires static org.jspecify;

    opens org.lcm4j.examples to
            info.picocli;
    opens org.lcm4j.examples.notices to
            info.picocli;
    opens org.lcm4j.examples.queue to
            info.picocli;
}
