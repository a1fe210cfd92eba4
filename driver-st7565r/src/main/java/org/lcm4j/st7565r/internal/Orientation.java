package org.lcm4j.st7565r.internal;

import java.util.Arrays;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Mirror;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.internal.DotAccess;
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
    private final long[] square = new long[64];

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
        Framebuffer glass = new Framebuffer(glassWidth, glassHeight);
        for (int x = 0; x < glassWidth; x++) {
            for (int y = 0; y < glassHeight; y++) {
                if (picture.get(turned ? y : x, turned ? x : y)) {
                    glass.set(across(x), down(y));
                }
            }
        }
        return glass;
    }

    /** Fills one word for each column of the glass, with its top dot in bit 0. For one thread at a time. */
    void toColumns(Framebuffer picture, long[] columns) {
        if (picture.width() != width() || picture.height() != height()) {
            throw new IllegalArgumentException("the frame is " + picture.width() + "x" + picture.height()
                    + ", but the display is " + width() + "x" + height());
        }
        if (turned) {
            turn(picture, columns);
            return;
        }
        long[] strips = DotAccess.strips(picture);
        if (!flipsAcross && !flipsDown) {
            System.arraycopy(strips, 0, columns, 0, glassWidth);
            return;
        }
        for (int x = 0; x < glassWidth; x++) {
            columns[across(x)] = flipsDown ? Long.reverse(strips[x]) >>> (64 - glassHeight) : strips[x];
        }
    }

    private void turn(Framebuffer picture, long[] columns) {
        for (int top = 0; top < glassWidth; top += 64) {
            for (int x = 0; x < glassHeight; x++) {
                square[down(x)] = picture.strip(x, top);
            }
            Arrays.fill(square, glassHeight, 64, 0);
            transposeSquare();
            for (int y = top; y < Math.min(top + 64, glassWidth); y++) {
                columns[across(y)] = square[y - top];
            }
        }
    }

    /** Swaps the two off-diagonal quarters of the square, then those of each quarter, and so on down to single dots. */
    private void transposeSquare() {
        long low = 0xFFFF_FFFFL;
        for (int side = 32; side > 0; side /= 2, low ^= low << side) {
            for (int i = 0; i < 64; i = (i + side + 1) & ~side) {
                long swapped = ((square[i] >>> side) ^ square[i + side]) & low;
                square[i] ^= swapped << side;
                square[i + side] ^= swapped;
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
