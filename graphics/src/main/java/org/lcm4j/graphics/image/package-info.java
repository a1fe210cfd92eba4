/**
 * Pictures and animations as dots: PNG, JPEG, GIF, BMP, WebP and TIFF, which need {@code java.desktop}, and
 * Netpbm, XBM and C arrays.
 *
 * <pre>{@code
 * Picture logo = Picture.read(Path.of("logo.png"));
 * lcd.draw(canvas -> canvas.bitmap(0, 0, logo.render(Rendering.of(canvas))));
 * }</pre>
 */
@NullMarked
package org.lcm4j.graphics.image;

import org.jspecify.annotations.NullMarked;
