package org.lcm4j.server.internal.lcdproc;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.channels.ServerSocketChannel;
import org.lcm4j.internal.Spelling;

/** Reads {@code [ADDRESS:]PORT}, and listens there. */
final class Endpoint {
    private static final int HIGHEST_PORT = 65_535;
    private static final int BACKLOG = 128;

    private Endpoint() {}

    static InetSocketAddress parse(String given) {
        String text = given.strip();
        int colon = text.lastIndexOf(':');
        String digits = text.substring(colon + 1);
        if (!digits.matches("[0-9]{1,5}") || Integer.parseInt(digits) > HIGHEST_PORT) {
            throw wrong(given, "it does not end in a port from 0 to " + HIGHEST_PORT);
        }
        String host = colon <= 0 ? "127.0.0.1" : text.substring(0, colon);
        if (host.indexOf(':') >= 0 && !host.startsWith("[")) {
            throw wrong(given, "an IPv6 address goes in brackets");
        }
        try {
            return new InetSocketAddress(InetAddress.getByName(host), Integer.parseInt(digits));
        } catch (UnknownHostException e) {
            throw wrong(given, "there is no such address");
        }
    }

    static ServerSocketChannel listen(InetSocketAddress address) throws IOException {
        // By family, or 0.0.0.0 would open every IPv6 address too.
        ServerSocketChannel listener = address.getAddress() instanceof Inet6Address
                ? ServerSocketChannel.open()
                : ServerSocketChannel.open(StandardProtocolFamily.INET);
        try {
            listener.setOption(StandardSocketOptions.SO_REUSEADDR, true);
            listener.bind(address, BACKLOG).configureBlocking(false);
            return listener;
        } catch (IOException e) {
            listener.close();
            throw e;
        }
    }

    static String name(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return (address.getAddress() instanceof Inet6Address ? "[" + host + "]" : host) + ":" + address.getPort();
    }

    private static IllegalArgumentException wrong(String given, String why) {
        return new IllegalArgumentException("cannot listen for LCDproc on " + Spelling.quote(given) + ": " + why
                + "; give PORT or ADDRESS:PORT, such as 13666, 0.0.0.0:13666 or [::1]:13666");
    }
}
