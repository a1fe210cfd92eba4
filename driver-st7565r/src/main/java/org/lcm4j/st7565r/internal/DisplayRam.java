package org.lcm4j.st7565r.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.GraphicModule;

/** The controller's RAM and start line: what they should hold, what they do hold, and the traffic between the two. */
final class DisplayRam {
    private static final int COLUMNS = 132;
    private static final int ICON_PAGE = 8;
    private static final int UNKNOWN = -1;

    private final GraphicModule module;
    private final Bus bus;
    private final CommandQueue commands;
    private final Orientation orientation;
    private final long[] picture;
    private final long[] held;
    private final RamDifference difference;
    private final FlushPlanner planner;
    private final byte[] icons = new byte[COLUMNS];
    private final byte[] transfer = new byte[COLUMNS];
    private int scroll;
    private int addressedPage = UNKNOWN;

    DisplayRam(GraphicModule module, Bus bus, CommandQueue commands, Orientation orientation) {
        this.module = module;
        this.bus = bus;
        this.commands = commands;
        this.orientation = orientation;
        this.picture = new long[module.width()];
        this.held = new long[module.width()];
        this.difference = new RamDifference(picture, held, module.height());
        this.planner = new FlushPlanner(difference, bus.cost());
    }

    void want(Framebuffer frame) {
        orientation.toColumns(frame, picture);
    }

    void wantBlank() {
        Arrays.fill(picture, 0);
    }

    void wantIcons(BitSet columns) {
        if (columns.length() > module.width()) {
            Checks.range("an icon's column", columns.length() - 1, 0, module.width() - 1);
        }
        for (int x = 0; x < module.width(); x++) {
            icons[module.columnOffset() + x] = (byte) (columns.get(x) ? 1 : 0);
        }
    }

    /** Sends what differs from what was sent before. */
    void flush() {
        int planned = planner.plan(scroll);
        boolean scrolls = planned != scroll;
        scroll = planned;
        difference.settle(scroll);
        if (scrolls) {
            queueStartLine();
        }
        if (scrolls && planner.runCount() == 0) {
            commands.send();
        }
        for (int run = 0; run < planner.runCount(); run++) {
            int first = planner.firstColumn(run);
            int length = planner.length(run);
            stage(planner.page(run), first, length, 0);
            write(planner.page(run), module.columnOffset() + first, transfer, length);
        }
    }

    /** Sends everything, the columns beside the glass too, where a wrong offset would show stray dots. */
    void rewrite() {
        forgetAddress();
        queueStartLine();
        Arrays.fill(held, 0);
        difference.settle(scroll);
        Arrays.fill(transfer, (byte) 0);
        for (int page = 0; page < ICON_PAGE; page++) {
            stage(page, 0, module.width(), module.columnOffset());
            write(page, 0, transfer, COLUMNS);
        }
        writeIcons();
    }

    void writeIcons() {
        write(ICON_PAGE, 0, icons, COLUMNS);
    }

    /** Makes the next write name its page. */
    void forgetAddress() {
        addressedPage = UNKNOWN;
    }

    Framebuffer read() {
        long[] columns = new long[module.width()];
        for (int page = 0; page < ICON_PAGE; page++) {
            startReading(page, module.columnOffset());
            for (int x = 0; x < columns.length; x++) {
                columns[x] |= Long.rotateRight((long) bus.read(Register.DATA) << (8 * page), scroll);
            }
        }
        return orientation.toPicture(columns);
    }

    /** A faulty data line garbles the address too, so the byte fills a stretch that the read cannot miss. */
    int echo(int value) {
        Arrays.fill(transfer, (byte) value);
        forgetAddress();
        write(0, 0, transfer, COLUMNS);
        forgetAddress();
        startReading(0, 0);
        // With the column's low half lost, the write may have started this much later than the read.
        for (int column = 0; column < 16; column++) {
            bus.read(Register.DATA);
        }
        return bus.read(Register.DATA);
    }

    private void startReading(int page, int column) {
        address(page, column);
        // The first read after an address only primes the controller's bus holder.
        bus.read(Register.DATA);
    }

    private void queueStartLine() {
        commands.startLine((module.startLine() + scroll) % 64);
    }

    private void stage(int page, int first, int length, int at) {
        for (int i = 0; i < length; i++) {
            transfer[at + i] = (byte) (held[first + i] >>> (8 * page));
        }
    }

    private void write(int page, int column, byte[] bytes, int length) {
        address(page, column);
        bus.write(Register.DATA, bytes, 0, length);
    }

    private void address(int page, int column) {
        if (page != addressedPage) {
            commands.page(page);
        }
        addressedPage = UNKNOWN;
        commands.column(column).send();
        addressedPage = page;
    }
}
