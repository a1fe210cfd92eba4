/** Questions to a person who watches the glass, and the display that they watch. */
@NullMarked
package org.lcm4j.cli.setup.dialog;

import org.jspecify.annotations.NullMarked;
