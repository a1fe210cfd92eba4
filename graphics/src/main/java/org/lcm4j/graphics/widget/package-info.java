/** Ready-made {@link org.lcm4j.graphics.Widget}s, each of which takes the size of the canvas that it is drawn on. */
@NullMarked
package org.lcm4j.graphics.widget;

import org.jspecify.annotations.NullMarked;
