import org.jspecify.annotations.NullMarked;

/** The one module that an application requires: a module's description or a settings file in, an open display out. */
@NullMarked
module org.lcm4j {
    requires transitive org.lcm4j.api;
    requires transitive org.lcm4j.graphics;
    requires transitive org.lcm4j.linux;
    requires transitive org.lcm4j.pi4j;
    requires transitive org.lcm4j.simulator;
    requires org.lcm4j.splc780d;
    requires org.lcm4j.st7565r;
    requires org.tomlj;
    requires com.google.gson;
    requires info.picocli;
    requires static org.jspecify;

    exports org.lcm4j;
    exports org.lcm4j.keys;
    exports org.lcm4j.menu;
    exports org.lcm4j.page;
    exports org.lcm4j.internal to
            org.lcm4j.cli;
    exports org.lcm4j.internal.keys to
            org.lcm4j.cli;
    exports org.lcm4j.internal.layers to
            org.lcm4j.cli;
    exports org.lcm4j.internal.light to
            org.lcm4j.cli;
    exports org.lcm4j.internal.locate to
            org.lcm4j.cli;
    exports org.lcm4j.internal.menu to
            org.lcm4j.cli;
    exports org.lcm4j.internal.page to
            org.lcm4j.cli;
    exports org.lcm4j.internal.session to
            org.lcm4j.cli;
    exports org.lcm4j.internal.settings to
            org.lcm4j.cli;
    exports org.lcm4j.internal.socket to
            org.lcm4j.cli;

    opens org.lcm4j.internal.layers to
            com.google.gson;
    opens org.lcm4j.internal.light to
            com.google.gson;
    opens org.lcm4j.internal.session to
            com.google.gson;
    opens org.lcm4j.internal.socket to
            com.google.gson;
}
