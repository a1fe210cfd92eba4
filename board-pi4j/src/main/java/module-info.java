import org.jspecify.annotations.NullMarked;

/** A board for the Raspberry Pi, on Pi4J's gpiod and linuxfs plugins, which are the application's to bring. */
@NullMarked
module org.lcm4j.pi4j {
    requires transitive org.lcm4j.api;
    requires transitive com.pi4j;
    requires org.lcm4j.linux;
    requires static com.pi4j.library.gpiod;
    requires static com.pi4j.plugin.linuxfs;
    requires static org.jspecify;

    exports org.lcm4j.pi4j;
}
