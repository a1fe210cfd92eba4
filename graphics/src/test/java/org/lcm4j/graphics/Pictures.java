package org.lcm4j.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import org.lcm4j.api.Framebuffer;

/** Draws on a fresh frame, for comparing with a text block. */
public final class Pictures {
    private Pictures() {}

    public static Framebuffer draw(int width, int height, Widget drawing) {
        Framebuffer frame = new Framebuffer(width, height);
        Canvas.on(frame).draw(drawing);
        return frame;
    }

    public static void assertDraws(Widget drawing, String picture) {
        Framebuffer expected = Framebuffer.parse(picture);
        assertThat(draw(expected.width(), expected.height(), drawing).toString())
                .isEqualTo(expected.toString());
    }

    public static void assertAlike(Widget actual, Widget expected) {
        Framebuffer picture = draw(128, 64, expected);
        assertThat(picture.toString()).contains("#");
        assertDraws(actual, picture.toString());
    }
}
