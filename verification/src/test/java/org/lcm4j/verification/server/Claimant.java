package org.lcm4j.verification.server;

import java.io.IOException;
import java.nio.file.Path;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.locate.DisplayClaim;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.server.Server;
import org.lcm4j.sim.Simulator;

/** A process that claims a display in a directory, says how that went, and holds on until its input ends. */
final class Claimant {
    static final LcdModule MODULE = Modules.AMG12864R2;
    static final Wiring WIRING = Wiring.of(BusKind.SPI);

    private Claimant() {}

    /** Takes the directory, {@code real} or {@code simulated}, and {@code serve} or a name to remember. */
    public static void main(String[] arguments) throws IOException {
        DisplayLocator locator = (arguments[1].equals("real") ? DisplayLocator.real() : DisplayLocator.simulated())
                .directory(Path.of(arguments[0]))
                .onWait(notice -> System.out.println("waiting"));
        try {
            if (arguments[2].equals("serve")) {
                serve(locator);
            } else {
                command(locator, arguments[2]);
            }
        } catch (HardwareException e) {
            System.out.println(e.getMessage());
        }
    }

    private static void serve(DisplayLocator locator) throws IOException {
        try (DisplayClaim claim = locator.claimToServe(WIRING);
                Server server = Server.listen(claim);
                Lcd lcd = Lcm.of(MODULE).on(Simulator.of(MODULE)).open()) {
            server.start(lcd);
            hold("serving");
        }
    }

    private static void command(DisplayLocator locator, String name) throws IOException {
        try (DisplayClaim claim = locator.claim(MODULE, WIRING)) {
            if (claim.server().isPresent()) {
                claim.server().get().text(name);
                hold("through the server");
            } else {
                String last = claim.recall("last").orElse("nobody");
                claim.remember("last", name);
                hold("owner after " + last);
            }
        }
    }

    private static void hold(String how) throws IOException {
        System.out.println(how);
        System.in.readAllBytes();
    }
}
