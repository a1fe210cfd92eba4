/** A system monitor: {@code Machine} takes a {@code Reading}, and a screen for each kind of module shows it. */
@NullMarked
package org.lcm4j.examples.monitor;

import org.jspecify.annotations.NullMarked;
