import org.jspecify.annotations.NullMarked;

/** The ST7565R and ST7565P driver and its modules. Applications reach both through {@code org.lcm4j}. */
@NullMarked
module org.lcm4j.st7565r {
    requires static org.jspecify;
    requires org.lcm4j.api;

    exports org.lcm4j.st7565r.internal to
            org.lcm4j;
}
