package org.lcm4j.internal.session;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Message;
import org.lcm4j.api.ControllerStatus;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Widget;
import org.lcm4j.graphics.internal.CellPainter;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Overlay;

/** A dot-matrix display, on any session. */
final class SessionGraphicLcd extends SessionLcd implements GraphicLcd {
    private final AtomicReference<@Nullable Scratch> spare = new AtomicReference<>();

    /** What {@link #draw} draws on, kept between calls so that a frame leaves no garbage. */
    private record Scratch(Framebuffer frame, Canvas canvas, DisplayShape shape) {}

    SessionGraphicLcd(Session session) {
        super(session);
    }

    @Override
    public GraphicModule module() {
        return (GraphicModule) session.module();
    }

    @Override
    public int width() {
        return session.shape().width();
    }

    @Override
    public int height() {
        return session.shape().height();
    }

    @Override
    public void show(Framebuffer frame) {
        session.show(frame);
    }

    @Override
    public void show(TextScreen screen) {
        if (screen.cursor().isEmpty() && screen.columns() == columns() && screen.rows() == rows()) {
            session.change(new Change.Show(Drawing.of(screen)));
        } else {
            Framebuffer frame = new Framebuffer(width(), height());
            CellPainter.paint(screen, frame, session.shape().lettering());
            show(frame);
        }
        missing.warnOf(Drawing.of(screen));
    }

    @Override
    public boolean show(HomeScreen home) {
        AtomicBoolean isWhole = new AtomicBoolean();
        draw(canvas -> isWhole.set(home.drawOn(canvas)));
        return isWhole.get();
    }

    @Override
    public void draw(Widget drawing) {
        DisplayShape shape = session.shape();
        Scratch scratch = spare.getAndSet(null);
        if (scratch == null || !scratch.shape.equals(shape)) {
            Framebuffer frame = new Framebuffer(shape.width(), shape.height());
            scratch = new Scratch(frame, canvasOn(frame), shape);
        }
        scratch.frame.clear();
        drawing.drawOn(scratch.canvas);
        show(scratch.frame);
        spare.set(scratch);
        missing.warn();
    }

    @Override
    public Message drawFor(Duration time, Widget drawing) {
        return showOver(
                Overlay.message(time), session.shape().drawn(canvas -> drawing.drawOn(canvas.onMissing(missing::add))));
    }

    @Override
    public void update(Widget drawing) {
        session.update(picture -> drawing.drawOn(canvasOn(picture.frame())));
        missing.warn();
    }

    private Canvas canvasOn(Framebuffer frame) {
        return session.shape().canvasOn(frame).onMissing(missing::add);
    }

    @Override
    public Framebuffer frame() {
        return session.ask(Query.PICTURE).frame();
    }

    @Override
    public Polarity polarity() {
        return session.shape().polarity();
    }

    @Override
    public void setPolarity(Polarity polarity) {
        session.change(new Change.SetPolarity(requireNonNull(polarity, "polarity")));
    }

    @Override
    public void setIcons(BitSet columns) {
        session.change(new Change.SetIcons(columns.stream().boxed().toList()));
    }

    @Override
    public void setIndicator(Indicator indicator) {
        session.change(new Change.SetIndicator(requireNonNull(indicator, "indicator")));
    }

    @Override
    public Framebuffer readBack() {
        return session.ask(Query.READ_BACK).frame();
    }

    @Override
    public ControllerStatus readStatus() {
        return session.ask(Query.CONTROLLER);
    }
}
