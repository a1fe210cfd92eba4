/**
 * Who owns a display, and the server that owns it for long.
 *
 * <pre>{@code
 * try (DisplayClaim claim = DisplayLocator.real().claim(module, wiring)) {
 *     Optional<RemoteLcd> served = claim.server();
 *     try (Lcd lcd = served.isPresent() ? served.get() : Lcm.of(module).wiring(wiring).open()) {
 *         lcd.text("hi");
 *     }
 * }
 * }</pre>
 */
@NullMarked
package org.lcm4j.server;

import org.jspecify.annotations.NullMarked;
