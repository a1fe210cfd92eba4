package org.lcm4j.internal.session;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.lcm4j.Lcd;
import org.lcm4j.Message;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.internal.MissingCharacters;
import org.lcm4j.internal.Steps;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.keys.Keys;

/** What displays of both kinds do, on any session. */
public abstract sealed class SessionLcd implements Lcd permits SessionGraphicLcd, SessionCharacterLcd {
    final Session session;
    final MissingCharacters missing;

    SessionLcd(Session session) {
        this.session = session;
        missing = session.missingCharacters(session::warn);
    }

    public static Lcd on(Session session) {
        return session.shape().isGraphic() ? new SessionGraphicLcd(session) : new SessionCharacterLcd(session);
    }

    public static Session sessionOf(Lcd lcd) {
        if (Objects.requireNonNull(lcd) instanceof SessionLcd own) {
            return own.session;
        }
        throw new UnsupportedOperationException("this takes a display that Lcm has opened or connected to");
    }

    @Override
    public final int columns() {
        return session.shape().columns();
    }

    @Override
    public final int rows() {
        return session.shape().rows();
    }

    @Override
    public final boolean text(String text) {
        Optional<TextLayout> tall = session.shape().inTallFont(text);
        if (tall.isPresent()) {
            session.change(new Change.Show(flowed(text)));
            missing.warn();
            return !tall.get().isCut();
        }
        TextScreen screen = session.shape().newScreen().flow(text);
        show(screen);
        return !screen.wasCut();
    }

    private Drawing flowed(String text) {
        DisplayShape shape = session.shape();
        return shape.inTallFont(text)
                .map(layout ->
                        shape.drawn(canvas -> canvas.onMissing(missing::add).draw(layout)))
                .orElseGet(() -> Drawing.of(shape.newScreen().flow(text)));
    }

    @Override
    public final boolean line(int row, String text) {
        TextScreen line = new TextScreen(columns(), 1).line(0, text);
        showAt(row, Drawing.of(line));
        return !line.wasCut();
    }

    @Override
    public final void print(Consumer<TextScreen> writing) {
        show(written(writing));
    }

    private TextScreen written(Consumer<TextScreen> writing) {
        TextScreen screen = session.shape().newScreen();
        writing.accept(screen);
        return screen;
    }

    @Override
    public final void scroll(int row, String text) {
        showAt(row, Drawing.scrolling(PlainText.lines(text).get(0)));
    }

    @Override
    public final void bar(int row, String label, double fraction) {
        missing.check(new TextScreen(columns(), 1).line(0, label));
        showAt(row, session.shape().bar(label, fraction));
    }

    private void showAt(int row, Drawing drawing) {
        session.change(new Change.Show(drawing.atRow(checked(row))));
        missing.warnOf(drawing);
    }

    private int checked(int row) {
        return Checks.range("the row", row, 0, rows() - 1);
    }

    @Override
    public final Message textFor(Duration time, String text) {
        return showOver(Overlay.message(time), flowed(text));
    }

    @Override
    public final Message lineFor(Duration time, int row, String text) {
        return showOver(
                Overlay.message(time),
                Drawing.scrolling(PlainText.lines(text).get(0)).atRow(checked(row)));
    }

    @Override
    public final Message printFor(Duration time, Consumer<TextScreen> writing) {
        return showOver(Overlay.message(time), Drawing.of(written(writing)));
    }

    @Override
    public final Message alert(String text) {
        return showOver(Overlay.at(Overlay.Level.ALERT), flowed(text));
    }

    @Override
    public final Message alertFor(Duration time, String text) {
        return showOver(Overlay.at(Overlay.Level.ALERT).lasting(time), flowed(text));
    }

    @Override
    public final void dismiss() {
        session.change(Change.Action.DISMISS);
    }

    final Message showOver(Overlay overlay, Drawing drawing) {
        session.change(new Change.ShowOver(overlay, drawing));
        missing.warnOf(drawing);
        return () -> session.change(new Change.Remove(overlay.id()));
    }

    @Override
    public final boolean showsExactly(TextScreen screen) {
        return session.missingCharacters(warning -> {}).check(screen);
    }

    @Override
    public final void clear() {
        show(session.shape().newScreen());
    }

    @Override
    public final Backlight backlight() {
        session.ask(Query.LIGHT);
        return new SessionBacklight(session);
    }

    @Override
    public final Keys keys() {
        return session.keys();
    }

    @Override
    public final void setTrim(Volts offset) {
        session.change(new Change.Trim(requireNonNull(offset, "offset")));
    }

    @Override
    public final void setDriveVoltage(Volts voltage) {
        setTrim(new Volts(
                voltage.value() - module().vop().at(status().temperature()).typical()));
    }

    @Override
    public final void sleep() {
        session.change(Change.Action.SLEEP);
    }

    @Override
    public final void wake() {
        session.change(Change.Action.WAKE);
    }

    @Override
    public final void repair() {
        session.change(Change.Action.REPAIR);
    }

    @Override
    public final void sendRaw(byte[] commands, byte[] data) {
        session.change(new Change.Raw(requireNonNull(commands, "commands"), requireNonNull(data, "data")));
    }

    @Override
    public final boolean canRead() {
        return session.ask(Query.REPORT).canRead();
    }

    @Override
    public final Status status() {
        return session.ask(Query.REPORT);
    }

    @Override
    public final Board board() {
        return session.board();
    }

    @Override
    public final void powerDown() {
        Steps.runAll(() -> session.change(Change.Action.POWER_DOWN), this::close);
    }

    @Override
    public final void close() {
        session.close();
    }
}
