/** Buttons, knobs, keypads and remote controls, as one stream of named keys. */
package org.lcm4j.keys;
