package org.lcm4j.examples.monitor;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the address by which others reach this machine. Nothing is sent or looked up for it. */
final class Addresses {
    private Addresses() {}

    /** Prefers IPv4, and then the interface that has the default route in these lines of /proc/net/route. */
    static Optional<String> best(List<String> routes) {
        List<String> outward = routes.stream()
                .map(route -> route.split("\\s+"))
                .filter(fields -> fields.length > 1 && fields[1].equals("00000000"))
                .map(fields -> fields[0])
                .toList();
        try {
            List<InetAddress> addresses = new ArrayList<>();
            for (NetworkInterface device : NetworkInterface.networkInterfaces().toList()) {
                if (device.isUp() && !device.isLoopback()) {
                    int place = outward.contains(device.getName()) ? 0 : addresses.size();
                    addresses.addAll(place, device.inetAddresses().toList());
                }
            }
            return addresses.stream()
                    .filter(address -> address instanceof Inet4Address || !address.isLinkLocalAddress())
                    .min(Comparator.comparing(address -> !(address instanceof Inet4Address)))
                    .map(address -> address.getHostAddress().replaceFirst("%.*", ""));
        } catch (SocketException noNetwork) {
            return Optional.empty();
        }
    }
}
