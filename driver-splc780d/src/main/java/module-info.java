import org.jspecify.annotations.NullMarked;

/** The SPLC780D and HD44780 character controllers, and their modules. */
@NullMarked
module org.lcm4j.splc780d {
    requires static org.jspecify;
    requires org.lcm4j.api;

    exports org.lcm4j.splc780d.internal to
            org.lcm4j;
}
