/** What carries bytes to a controller: the interface that any transport can implement, and the usual buses. */
@NullMarked
package org.lcm4j.api.bus;

import org.jspecify.annotations.NullMarked;
