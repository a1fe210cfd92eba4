package org.lcm4j.cli.picture;

import java.util.List;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.widget.Menu;
import org.lcm4j.graphics.widget.QrCode;

/** A QR code beside its caption; a character module shows a menu in its place. */
final class MenuPage implements DemoPage {
    private static final List<String> ITEMS = List.of("Heating", "Lights", "Timer", "Network", "About");
    private static final List<String> VALUES = List.of("21 °C", "on", "07:30", "up", "");

    private final QrCode code = QrCode.of("lcmctl --sim demo");

    @Override
    public void draw(Canvas canvas, double progress) {
        int side = Math.min(canvas.width(), canvas.height());
        Menu menu = new Menu(ITEMS, Font.small());
        menu.select(selected(progress));
        if (side < code.minimumSize()) {
            canvas.draw(menu);
            return;
        }
        canvas.draw(canvas.width() - side, canvas.height() - side, side, side, code);
        boolean wide = canvas.width() > side;
        Canvas rest = canvas.region(
                0, 0, wide ? Math.max(0, canvas.width() - side - 2) : side, wide ? side : canvas.height() - side);
        DemoPage.titled(rest, "Menu").draw(menu);
    }

    @Override
    public void write(TextScreen screen, double progress) {
        int first = Math.max(0, selected(progress) - screen.rows() + 1);
        for (int item = first; item < ITEMS.size(); item++) {
            screen.text(0, item - first, (item == selected(progress) ? "→ " : "  ") + ITEMS.get(item));
            if (screen.columns() >= 16) {
                screen.text(screen.columns() - VALUES.get(item).length(), item - first, VALUES.get(item));
            }
        }
    }

    private static int selected(double progress) {
        return (int) (progress * 2.9);
    }
}
