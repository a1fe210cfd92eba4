package org.lcm4j.internal.session;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.lcm4j.LcdBuilder;
import org.lcm4j.api.BacklightOutput;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.pins.BacklightChannels;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.Widget;
import org.lcm4j.graphics.internal.CellPainter;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.lcd.OpenOptions;
import org.lcm4j.st7565r.internal.Orientation;

/**
 * What a drawing must know of a display. It can be told before any pin moves.
 *
 * @param width of the picture: in dots after any rotation, or in cells
 * @param hasColours whether the backlight takes a colour
 * @param language the tag of the menus' own words
 */
public record DisplayShape(
        boolean isGraphic,
        int width,
        int height,
        Polarity polarity,
        boolean hasColours,
        Lettering lettering,
        String language) {
    public static DisplayShape of(LcdBuilder<?, ?> builder) {
        return of(OpenOptions.of(builder));
    }

    static DisplayShape of(OpenOptions options) {
        boolean hasColours = options.backlightOutput
                .map(BacklightOutput::isRgb)
                .orElse(BacklightChannels.isRgb(options.module.backlight(), options.wiring));
        if (options.module instanceof CharacterModule cells) {
            return new DisplayShape(
                    false,
                    cells.columns(),
                    cells.rows(),
                    options.polarity,
                    hasColours,
                    options.lettering,
                    options.language.toLanguageTag());
        }
        Orientation turned = new Orientation((GraphicModule) options.module, options.rotation, options.mirror);
        return new DisplayShape(
                true,
                turned.width(),
                turned.height(),
                options.polarity,
                hasColours,
                options.lettering,
                options.language.toLanguageTag());
    }

    DisplayShape withPolarity(Polarity other) {
        return new DisplayShape(isGraphic, width, height, other, hasColours, lettering, language);
    }

    /** Returns the shape of so many of its rows. */
    public DisplayShape withRows(int rows) {
        return new DisplayShape(
                isGraphic, width, isGraphic ? rows * Glyph.HEIGHT : rows, polarity, hasColours, lettering, language);
    }

    public DisplayShape withWidth(int other) {
        return new DisplayShape(isGraphic, other, height, polarity, hasColours, lettering, language);
    }

    /** Returns how many characters fit across. */
    public int columns() {
        return isGraphic ? CellPainter.columns(width) : width;
    }

    /** Returns how many lines of text fit. */
    public int rows() {
        return isGraphic ? CellPainter.rows(height) : height;
    }

    public TextScreen newScreen() {
        return new TextScreen(columns(), rows());
    }

    public Drawing blank() {
        return isGraphic ? Drawing.of(new Framebuffer(width, height)) : Drawing.of(newScreen());
    }

    /** Returns new dots with a widget drawn on them. */
    public Drawing drawn(Widget widget) {
        Framebuffer frame = new Framebuffer(width, height);
        canvasOn(frame).draw(widget);
        return Drawing.of(frame);
    }

    Canvas canvasOn(Framebuffer frame) {
        return Canvas.on(frame, polarity).with(lettering);
    }

    public Locale locale() {
        return Locale.forLanguageTag(language);
    }

    /** Returns the font for text that needs a fallback which is taller than a row, if there is room for that here. */
    public Optional<Font> tallFont(String text) {
        return Optional.of(isGraphic ? lettering.fontFor(text, Font.small(), height) : Font.small())
                .filter(font -> font.height() > Glyph.HEIGHT);
    }

    Optional<TextLayout> inTallFont(String text) {
        return tallFont(text).map(font -> TextStyle.of(font).flow().ellipsis().layout(text, width, height));
    }

    /** Returns one row with a bar after a label, which is cut to leave the bar half of the row. */
    public Drawing bar(String label, double fraction) {
        return withRows(1)
                .drawn(new HomeScreen().bar(label, fraction, Double.isNaN(fraction) ? "--" : ""), missing -> {});
    }

    /** Returns a home screen in dots or in cells, and tells of each character that a font lacks. */
    public Drawing drawn(HomeScreen home, IntConsumer missing) {
        if (isGraphic) {
            return drawn(canvas -> home.drawOn(canvas.onMissing(missing)));
        }
        TextScreen cells = newScreen();
        home.writeOn(cells);
        return Drawing.of(cells);
    }

    /** Refuses a drawing that is not of exactly this size. */
    Drawing whole(Drawing drawing) {
        if (drawing.width() != width || drawing.height() != height) {
            throw new IllegalArgumentException("the picture must be " + width + "x" + height + ", not "
                    + drawing.width() + "x" + drawing.height());
        }
        return drawing;
    }
}
