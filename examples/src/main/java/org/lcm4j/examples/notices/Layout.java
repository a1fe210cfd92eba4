package org.lcm4j.examples.notices;

import java.util.List;
import java.util.Optional;
import org.lcm4j.graphics.image.Picture;

/** Cuts notices into pages for one display. */
interface Layout {
    /** Returns at least one page. */
    List<Page> pages(Notice notice);

    /** Returns nothing if the display cannot show pictures. */
    Optional<Page> page(Picture picture);
}
