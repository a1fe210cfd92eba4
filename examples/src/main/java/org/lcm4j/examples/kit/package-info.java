/** The little that the kiosks share. Copy it along with the one that you want. */
@NullMarked
package org.lcm4j.examples.kit;

import org.jspecify.annotations.NullMarked;
