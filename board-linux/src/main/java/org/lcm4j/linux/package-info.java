/** A board for any Linux computer, straight on the kernel's character devices. Start at {@code LinuxBoard}. */
@NullMarked
package org.lcm4j.linux;

import org.jspecify.annotations.NullMarked;
