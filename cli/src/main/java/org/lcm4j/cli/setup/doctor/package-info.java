/** Finds out why a display does not work. */
@NullMarked
package org.lcm4j.cli.setup.doctor;

import org.jspecify.annotations.NullMarked;
