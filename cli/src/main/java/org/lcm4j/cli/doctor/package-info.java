/** Finds out why a display does not work. */
@NullMarked
package org.lcm4j.cli.doctor;

import org.jspecify.annotations.NullMarked;
