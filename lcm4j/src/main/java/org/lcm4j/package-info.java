/**
 * Opens a display. Start at {@link org.lcm4j.Lcm}:
 *
 * <pre>{@code
 * try (var lcd = Lcm.graphic(Modules.AMG12864R2).spi().open()) {
 *     lcd.draw(canvas -> canvas.text(2, 2, "21.5 °C").bar(2, 20, 124, 8, 0.7));
 *     lcd.backlight().set(0.8);
 * }
 * }</pre>
 */
@NullMarked
package org.lcm4j;

import org.jspecify.annotations.NullMarked;
