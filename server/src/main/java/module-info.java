import org.jspecify.annotations.NullMarked;

/** One long-lived owner of a display. Its promise is its protocols; the Java side is for lcmctl alone. */
@NullMarked
module org.lcm4j.server {
    requires transitive org.lcm4j;
    requires jdk.httpserver;
    requires org.lcm4j.simulator;
    requires static org.jspecify;

    exports org.lcm4j.server.internal to
            org.lcm4j.cli;
    exports org.lcm4j.server.internal.http to
            org.lcm4j.cli;
    exports org.lcm4j.server.internal.lcdproc to
            org.lcm4j.cli;
    exports org.lcm4j.server to
            org.lcm4j.cli;
}
