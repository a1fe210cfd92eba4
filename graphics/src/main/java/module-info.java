import org.jspecify.annotations.NullMarked;

/** Canvas, fonts, images and widgets. Only TrueType fonts and the pictures that ImageIO reads need {@code java.desktop}. */
@NullMarked
module org.lcm4j.graphics {
    requires transitive org.lcm4j.api;
    requires com.google.zxing;
    requires com.twelvemonkeys.imageio.bmp;
    requires com.twelvemonkeys.imageio.core;
    requires com.twelvemonkeys.imageio.metadata;
    requires com.twelvemonkeys.imageio.webp;
    requires static java.desktop;
    requires static org.jspecify;

    exports org.lcm4j.graphics;
    exports org.lcm4j.graphics.image;
    exports org.lcm4j.graphics.widget;
    exports org.lcm4j.graphics.internal to
            org.lcm4j,
            org.lcm4j.simulator,
            org.lcm4j.cli;
}
