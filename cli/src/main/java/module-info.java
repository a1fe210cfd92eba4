import org.jspecify.annotations.NullMarked;

/** The {@code lcmctl} command. Its promise is its command line, so it exports nothing. */
@NullMarked
module org.lcm4j.cli {
    requires org.lcm4j;
    requires jdk.httpserver;
    requires org.lcm4j.simulator;
    requires com.google.gson;
    requires info.picocli;
    requires static org.jspecify;
}
