/** The datasheets' incoming inspection of a powered module. */
@NullMarked
package org.lcm4j.cli.setup.inspect;

import org.jspecify.annotations.NullMarked;
