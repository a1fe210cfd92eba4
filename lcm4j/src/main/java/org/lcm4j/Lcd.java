package org.lcm4j;

import java.time.Duration;
import java.util.function.Consumer;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.keys.Keys;

/**
 * An open display of either kind. Code that uses only this interface runs unchanged on both: a graphic module shows
 * text in cells of 6x8 dots.
 *
 * <p>Any number of threads may use it. Each call is whole, sends only what changed, and returns once that is on the wire.
 * When the bus fails, the call tries a full {@link #repair} and then throws a {@link HardwareException}; what it was
 * asked to show is kept, and appears with the next call or refresh that gets through. After {@link #close}, calls that
 * need the hardware throw {@link IllegalStateException}.
 *
 * <p>Not for applications to implement: methods may be added. For tests, open one on a simulator.
 */
public interface Lcd extends AutoCloseable {
    /** Returns what is known of the module. */
    LcdModule module();

    /** Returns how many characters fit across. */
    int columns();

    /** Returns how many lines of text fit. */
    int rows();

    /**
     * Replaces the picture with text, laid out as by {@link TextScreen#flow}.
     *
     * @return whether all of it fitted
     */
    boolean text(String text);

    /**
     * Replaces one row, counted from 0, and keeps the rest of the picture.
     *
     * @return whether all of the text fitted
     */
    boolean line(int row, String text);

    /** Replaces the picture with what is written on a blank screen. If {@code writing} throws, nothing changes. */
    void print(Consumer<TextScreen> writing);

    /** Replaces the picture with a screen of {@link #columns} by {@link #rows}, which stays yours. */
    void show(TextScreen screen);

    /**
     * Replaces one row with text that moves from its start if it is too long, until the row is replaced. Returns at once.
     * Showing the same text again does not restart it.
     */
    void scroll(int row, String text);

    /** Replaces one row with a label, which may be empty, and a bar that is filled to a fraction from 0 to 1. */
    void bar(int row, String label, double fraction);

    /** Shows text over the whole picture for a time of up to a day, and returns at once. Drawing goes on beneath it. */
    Message textFor(Duration time, String text);

    /** As {@link #textFor}, over one row. Text that is too long scrolls. */
    Message lineFor(Duration time, int row, String text);

    /** As {@link #textFor}, with what is written on a blank screen. */
    Message printFor(Duration time, Consumer<TextScreen> writing);

    /**
     * Shows text over everything, menus too, until it is dismissed or a key is pressed, and returns at once. That key does
     * nothing else. It claims the {@link #keys}.
     */
    Message alert(String text);

    /** As {@link #alert}, but it also ends after a time of up to a day. */
    Message alertFor(Duration time, String text);

    /** Ends every timed message and alert, those of other programs too. */
    void dismiss();

    /** Replaces the picture with a home screen, and returns whether all of it is shown, with nothing cut or coarser. */
    boolean show(HomeScreen home);

    /** Returns whether a screen would lose nothing here: no character is missing, and there are glyph slots for all. */
    boolean showsExactly(TextScreen screen);

    /** Blanks the picture. */
    void clear();

    /**
     * Returns the backlight. Where the wiring names none, the first call claims channel 0 of the board's PWM chip, or 0
     * to 2 for RGB.
     *
     * @throws HardwareException if that channel is missing or forbidden
     * @throws IllegalArgumentException if something else, such as a fan, is running on it
     */
    Backlight backlight();

    /**
     * Returns the keys: those that the settings name, the module's own, and any that you add. The first call claims them.
     *
     * @throws HardwareException if a pin or an input device is missing, forbidden or busy
     */
    Keys keys();

    /**
     * Offsets the module's drive voltage, at every temperature. More gives stronger dots.
     *
     * @throws IllegalArgumentException if that is out of reach anywhere in the operating range, or the module is not
     *     {@linkplain LcdModule#isTrimmable trimmable}
     */
    void setTrim(Volts offset);

    /** Sets the trim that gives this drive voltage at the present temperature. */
    void setDriveVoltage(Volts voltage);

    /** Blanks the glass and saves power. The picture is kept and may be changed; the backlight stays as it is. */
    void sleep();

    /** Shows the picture again. */
    void wake();

    /**
     * Sends every setting and the whole picture again now, with no visible flash, as the periodic refresh does.
     *
     * @throws IllegalStateException if the display was attached to and not yet drawn on, so that its picture is unknown
     */
    void repair();

    /**
     * Sends commands and then data to the controller as they are, with nothing in between. Either may be empty. The next
     * drawing or refresh sends every setting and the whole picture again, which undoes most of what they did. Nothing
     * is checked, and a wrong command can raise the drive voltage past the module's limit.
     */
    void sendRaw(byte[] commands, byte[] data);

    /** Returns whether the bus, as wired, can read from the module. */
    boolean canRead();

    /** Returns how the display is doing now. Nothing is sent or read for this. */
    Status status();

    /** Returns the board, for a {@link Button} beside the display. Over a bus alone, it is one with no pins. */
    Board board();

    /** Turns the backlight off, discharges the glass as the datasheet asks before the supply is cut, and closes. */
    void powerDown();

    /** Stops looking after the display and gives back its devices. The picture stays, and so does the backlight, within a limit that is safe unattended. */
    @Override
    void close();
}
