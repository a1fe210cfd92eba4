import org.jspecify.annotations.NullMarked;

/** Kiosks to copy. As a module, they can reach only the library's public API. */
@NullMarked
module org.lcm4j.examples {
    requires org.lcm4j;
    requires static org.jspecify;
}
