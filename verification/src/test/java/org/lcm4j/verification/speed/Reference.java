package org.lcm4j.verification.speed;

import java.util.Arrays;
import java.util.List;
import org.lcm4j.api.Framebuffer;

/**
 * What each update needs, by brute force and with none of the drivers' code. Figures are means, the first frame aside.
 */
final class Reference {
    private static final int[] ROWS_IN_COUNTER_ORDER = {0, 2, 1, 3};

    private Reference() {}

    /** Tries all 64 start lines for each frame, sends changed runs, and bridges a gap where that is cheaper. */
    static double wireMicros(List<Framebuffer> frames, WireModel wire) {
        double total = 0;
        int startLine = 0;
        for (int i = 1; i < frames.size(); i++) {
            byte[][] held = pages(bytesFromEachRow(frames.get(i - 1)), startLine);
            byte[][] wanted = bytesFromEachRow(frames.get(i));
            int present = startLine;
            double least = micros(held, pages(wanted, present), wire);
            for (int line = 0; line < Workloads.HEIGHT; line++) {
                double data = micros(held, pages(wanted, line), wire);
                double micros = data + (data == 0 ? wire.micros(1, 1, 1) : wire.micros(1, 0, 0));
                if (micros < least) {
                    least = micros;
                    startLine = line;
                }
            }
            total += least;
        }
        return total / (frames.size() - 1);
    }

    /** Returns, for each row, the bytes of a page that starts there, wrapping round at the bottom. */
    private static byte[][] bytesFromEachRow(Framebuffer frame) {
        byte[][] bytes = new byte[Workloads.HEIGHT][Workloads.WIDTH];
        for (int y = 0; y < Workloads.HEIGHT; y++) {
            for (int x = 0; x < Workloads.WIDTH; x++) {
                for (int bit = 0; bit < 8 && frame.get(x, y); bit++) {
                    bytes[Math.floorMod(y - bit, Workloads.HEIGHT)][x] |= (byte) (1 << bit);
                }
            }
        }
        return bytes;
    }

    private static byte[][] pages(byte[][] bytesFromEachRow, int startLine) {
        byte[][] pages = new byte[8][];
        Arrays.setAll(pages, page -> bytesFromEachRow[Math.floorMod(8 * page - startLine, Workloads.HEIGHT)]);
        return pages;
    }

    private static double micros(byte[][] held, byte[][] wanted, WireModel wire) {
        double oneByte = wire.micros(1, 0, 0);
        double firstOfPage = wire.run(3 + 1);
        double addressedAgain = wire.run(2 + 1);
        double micros = 0;
        for (int page = 0; page < held.length; page++) {
            int last = -1;
            for (int x = 0; x < Workloads.WIDTH; x++) {
                if (held[page][x] != wanted[page][x]) {
                    micros += last < 0 ? firstOfPage : Math.min((x - last) * oneByte, addressedAgain);
                    last = x;
                }
            }
        }
        return micros;
    }

    /** Counts a write for each changed cell, and one for an address wherever the counter does not lead to it. */
    static double characterWrites(List<List<String>> screens) {
        int writes = 0;
        for (int i = 1; i < screens.size(); i++) {
            boolean counterIsHere = false;
            for (int row : ROWS_IN_COUNTER_ORDER) {
                String before = screens.get(i - 1).get(row);
                String after = screens.get(i).get(row);
                for (int column = 0; column < after.length(); column++) {
                    boolean changed = before.charAt(column) != after.charAt(column);
                    writes += !changed ? 0 : counterIsHere ? 1 : 2;
                    counterIsHere = changed;
                }
            }
        }
        return (double) writes / (screens.size() - 1);
    }
}
