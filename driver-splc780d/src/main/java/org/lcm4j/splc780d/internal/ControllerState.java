package org.lcm4j.splc780d.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.internal.Checks;

/** Keeps what one controller should hold, and brings it there: by its changes while all is well, and otherwise in full. */
final class ControllerState {
    private static final int UNKNOWN = -1;

    private final TimedBus bus;
    private final EncodedScreen picture;
    private final Layout layout;
    private final Ram ram;
    private final Painter painter;
    private final @Nullable Follower follower;

    private boolean hasPicture;
    private boolean asleep;
    private int wantedShift = UNKNOWN;

    // Whether the controller holds what this driver believes. False during a transfer, so a failure leaves it false.
    private boolean inStep;
    private boolean lastWasRaw;
    private int heldShift = UNKNOWN;
    private int heldControl = UNKNOWN;

    ControllerState(Bus wires, int index, EncodedScreen picture, @Nullable Follower follower) {
        bus = new TimedBus(wires, picture.layout().module().controller(), index);
        this.picture = picture;
        this.follower = follower;
        layout = picture.layout();
        ram = new Ram(bus, layout);
        painter = new Painter(ram, picture);
    }

    void powerUp() {
        picture.clear();
        hasPicture = true;
        asleep = false;
        wantedShift = 0;
        bus.allowForPowerOn();
        shakeHands();
        control(0);
        ram.clear();
        heldShift = 0;
        if (follower != null) {
            bus.allow(Follower.SETTLING_NANOS);
        }
        finish();
    }

    void show(TextScreen screen) {
        picture.set(screen);
        hasPicture = true;
        wantedShift = Math.max(wantedShift, 0);
        update();
    }

    void shift(int cells) {
        wantedShift = Math.floorMod(cells, layout.ringLength());
        update();
    }

    void sleep() {
        asleep = true;
        update();
    }

    void wake() {
        asleep = false;
        update();
    }

    /** Leaves the rest alone, since the picture and the modes may be another program's. */
    void sendContrast(Follower changed) {
        boolean wasInStep = inStep;
        inStep = false;
        changed.send(bus, Handshake.eightBits(layout));
        inStep = wasInStep;
    }

    void repair() {
        shakeHands();
        // The cursor is hidden meanwhile, since it would follow the address counter over the glass.
        if (asleep || picture.cursorOptions() != 0) {
            control(asleep ? 0 : Instructions.DISPLAY_ON);
        }
        restoreShift();
        if (hasPicture) {
            painter.repaint();
        }
        finish();
    }

    TextScreen readBack() {
        startReading();
        int[] codes = ram.readCells();
        Glyph[] slots = new Glyph[Slots.COUNT];
        for (int slot = 0; slot < slots.length; slot++) {
            slots[slot] = ram.readSlot(slot);
        }
        finishReading();
        return picture.decode(codes, slots);
    }

    int echo(int value) {
        Checks.range("a byte", value, 0, 0xFF);
        requireReading();
        doubt();
        return ram.echo(value);
    }

    void sendRaw(Register register, byte[] bytes) {
        // The interface's width and nibble phase must be known, but a handshake would undo the raw bytes before these.
        if (!inStep && !lastWasRaw) {
            shakeHands();
        }
        doubt();
        ram.forget();
        for (byte value : bytes) {
            bus.write(register, value & 0xFF);
        }
        bus.flush();
        lastWasRaw = true;
    }

    /** Runs work on the bus that gives the controller no strobe, but whose failure may. */
    <T> T withoutStrobe(Supplier<T> work) {
        boolean wasInStep = inStep;
        inStep = false;
        T result = bus.withoutStrobe(work);
        inStep = wasInStep;
        return result;
    }

    void awaitLastInstruction() {
        bus.awaitLastInstruction();
    }

    /** Has the next change start with a repair. */
    void doubt() {
        inStep = false;
        lastWasRaw = false;
    }

    private void update() {
        if (!inStep) {
            repair();
            return;
        }
        inStep = false;
        // What is to be hidden goes before the RAM changes, and what is to appear after.
        control(heldControl & wantedControl());
        restoreShift();
        if (hasPicture) {
            painter.paint();
        }
        finish();
    }

    private void shakeHands() {
        doubt();
        heldShift = UNKNOWN;
        heldControl = UNKNOWN;
        ram.forgetCounter();
        Handshake.perform(bus, layout, follower);
    }

    private void finish() {
        placeCursor();
        control(wantedControl());
        bus.flush();
        inStep = true;
    }

    private void requireReading() {
        if (!bus.canRead()) {
            throw new IllegalStateException("this bus cannot read; that takes a 4bit or 8bit bus with R/W wired");
        }
    }

    private void startReading() {
        requireReading();
        if (!inStep) {
            shakeHands();
        }
        inStep = false;
    }

    /** If only a handshake came before the read, the next change must still do a whole repair. */
    private void finishReading() {
        placeCursor();
        inStep = heldControl != UNKNOWN;
    }

    private void placeCursor() {
        if (picture.cursorPosition() != EncodedScreen.NO_CURSOR) {
            ram.moveTo(picture.cursorPosition());
        }
    }

    private int wantedControl() {
        return asleep ? 0 : Instructions.DISPLAY_ON | picture.cursorOptions();
    }

    private void control(int options) {
        if (options != heldControl) {
            bus.write(Register.COMMAND, Instructions.displayControl(options));
            heldControl = options;
        }
    }

    private void restoreShift() {
        if (wantedShift == UNKNOWN) {
            return;
        }
        if (heldShift == UNKNOWN) {
            ram.home();
            heldShift = 0;
        }
        if (heldShift == 0 && wantedShift != 0) {
            ram.blankSpareCells();
        }
        int left = Math.floorMod(wantedShift - heldShift, layout.ringLength());
        int right = layout.ringLength() - left;
        int direction = left <= right ? 0 : Instructions.RIGHTWARDS;
        for (int i = Math.min(left, right); i > 0; i--) {
            bus.write(Register.COMMAND, Instructions.cursorOrDisplayShift(Instructions.WHOLE_DISPLAY | direction));
        }
        heldShift = wantedShift;
    }
}
