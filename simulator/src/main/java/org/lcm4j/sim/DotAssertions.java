package org.lcm4j.sim;

import org.lcm4j.api.Framebuffer;

/** Compares pictures in a test, with any test framework. */
public final class DotAssertions {
    private DotAssertions() {}

    /**
     * Throws an {@link AssertionError} unless two pictures are equal. Its message is the actual picture, in which {@code +} is
     * a dot too many and {@code -} one that is missing, and each row that differs is numbered.
     */
    public static void assertSameDots(Framebuffer expected, Framebuffer actual) {
        if (expected.width() != actual.width() || expected.height() != actual.height()) {
            throw new AssertionError("expected " + expected.width() + "x" + expected.height() + " dots, not "
                    + actual.width() + "x" + actual.height());
        }
        StringBuilder marked = new StringBuilder();
        int wrong = 0;
        for (int y = 0; y < actual.height(); y++) {
            int before = wrong;
            for (int x = 0; x < actual.width(); x++) {
                boolean differs = actual.get(x, y) != expected.get(x, y);
                marked.append((differs ? "-+" : ".#").charAt(actual.get(x, y) ? 1 : 0));
                wrong += differs ? 1 : 0;
            }
            marked.append(wrong > before ? " < row " + y + "\n" : "\n");
        }
        if (wrong > 0) {
            throw new AssertionError("the pictures differ in " + wrong
                    + " of their dots; + is one too many, and - is missing:\n" + marked);
        }
    }
}
