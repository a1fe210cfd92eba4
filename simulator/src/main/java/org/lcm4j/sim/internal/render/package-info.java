/** Pictures and text of a glass, for files and terminals. */
@NullMarked
package org.lcm4j.sim.internal.render;

import org.jspecify.annotations.NullMarked;
