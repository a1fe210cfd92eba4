package org.lcm4j.st7565r.internal;

import java.util.Arrays;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Mirror;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.module.GraphicModule;

/**
 * Maps a picture onto the glass's columns. It is done here rather than with the ADC and COM commands, whose effect
 * depends on how a glass smaller than the RAM is bonded.
 */
public final class Orientation {
    private final int glassWidth;
    private final int glassHeight;
    private final boolean turned;
    private final boolean flipsAcross;
    private final boolean flipsDown;

    public Orientation(GraphicModule module, Rotation rotation, Mirror mirror) {
        glassWidth = module.width();
        glassHeight = module.height();
        turned = rotation == Rotation.CLOCKWISE_90 || rotation == Rotation.CLOCKWISE_270;
        boolean upsideDown = rotation == Rotation.CLOCKWISE_180;
        flipsAcross = (upsideDown || rotation == Rotation.CLOCKWISE_90)
                != (mirror == (turned ? Mirror.VERTICAL : Mirror.HORIZONTAL));
        flipsDown = (upsideDown || rotation == Rotation.CLOCKWISE_270)
                != (mirror == (turned ? Mirror.HORIZONTAL : Mirror.VERTICAL));
    }

    public int width() {
        return turned ? glassHeight : glassWidth;
    }

    public int height() {
        return turned ? glassWidth : glassHeight;
    }

    /** Returns a picture as it lies on the glass. */
    public Framebuffer onGlass(Framebuffer picture) {
        long[] columns = new long[glassWidth];
        toColumns(picture, columns);
        Framebuffer glass = new Framebuffer(glassWidth, glassHeight);
        for (int x = 0; x < glassWidth; x++) {
            glass.setStrip(x, 0, -1L, columns[x]);
        }
        return glass;
    }

    /** Fills one word for each column of the glass, with its top dot in bit 0. */
    void toColumns(Framebuffer picture, long[] columns) {
        if (picture.width() != width() || picture.height() != height()) {
            throw new IllegalArgumentException("the frame is " + picture.width() + "x" + picture.height()
                    + ", but the display is " + width() + "x" + height());
        }
        if (turned) {
            transpose(picture, columns);
            return;
        }
        for (int x = 0; x < glassWidth; x++) {
            long strip = picture.strip(x, 0);
            columns[across(x)] = flipsDown ? Long.reverse(strip) >>> (64 - glassHeight) : strip;
        }
    }

    private void transpose(Framebuffer picture, long[] columns) {
        Arrays.fill(columns, 0);
        for (int x = 0; x < glassHeight; x++) {
            long row = 1L << down(x);
            for (int top = 0; top < glassWidth; top += 64) {
                for (long dots = picture.strip(x, top); dots != 0; dots &= dots - 1) {
                    columns[across(top + Long.numberOfTrailingZeros(dots))] |= row;
                }
            }
        }
    }

    Framebuffer toPicture(long[] columns) {
        Framebuffer picture = new Framebuffer(width(), height());
        for (int x = 0; x < glassWidth; x++) {
            for (int y = 0; y < glassHeight; y++) {
                if ((columns[across(x)] >>> down(y) & 1) != 0) {
                    picture.set(turned ? y : x, turned ? x : y);
                }
            }
        }
        return picture;
    }

    private int across(int x) {
        return flipsAcross ? glassWidth - 1 - x : x;
    }

    private int down(int y) {
        return flipsDown ? glassHeight - 1 - y : y;
    }
}
