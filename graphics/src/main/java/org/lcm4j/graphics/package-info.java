/** Drawing on a frame: a {@link org.lcm4j.graphics.Canvas} with shapes, text in any font, and widgets. */
@NullMarked
package org.lcm4j.graphics;

import org.jspecify.annotations.NullMarked;
