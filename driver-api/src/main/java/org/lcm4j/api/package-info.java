/** What is shown on a display and the units it is run by: frames, text screens, backlight and temperature. */
@NullMarked
package org.lcm4j.api;

import org.jspecify.annotations.NullMarked;
