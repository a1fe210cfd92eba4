package org.lcm4j.cli.serve.net;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.Objects;
import java.util.Optional;
import org.lcm4j.api.HardwareException;
import org.lcm4j.internal.Spelling;

/** Reads {@code [ADDRESS:]PORT}, and listens there. */
public final class ListenAddress {
    private static final int HIGHEST_PORT = 65_535;
    private static final int BACKLOG = 128;

    private ListenAddress() {}

    public static InetSocketAddress parse(String protocol, String given) {
        String text = given.strip();
        int colon = text.lastIndexOf(':');
        String digits = text.substring(colon + 1);
        if (!digits.matches("[0-9]{1,5}") || Integer.parseInt(digits) > HIGHEST_PORT) {
            throw wrong(protocol, given, "it does not end in a port from 0 to " + HIGHEST_PORT);
        }
        String host = colon <= 0 ? "127.0.0.1" : text.substring(0, colon);
        if (host.indexOf(':') >= 0 && !host.startsWith("[")) {
            throw wrong(protocol, given, "an IPv6 address goes in brackets");
        }
        try {
            return new InetSocketAddress(InetAddress.getByName(host), Integer.parseInt(digits));
        } catch (UnknownHostException e) {
            throw wrong(protocol, given, "there is no such address");
        }
    }

    /** Returns a channel that listens without blocking, or throws as {@link #unavailable} says. */
    public static ServerSocketChannel listen(String protocol, InetSocketAddress address) {
        ServerSocketChannel listener = null;
        try {
            // By family, or 0.0.0.0 would open every IPv6 address too.
            listener = address.getAddress() instanceof Inet6Address
                    ? ServerSocketChannel.open()
                    : ServerSocketChannel.open(StandardProtocolFamily.INET);
            listener.setOption(StandardSocketOptions.SO_REUSEADDR, true);
            listener.bind(address, BACKLOG).configureBlocking(false);
            return listener;
        } catch (IOException | UnsupportedAddressTypeException e) {
            Optional.ofNullable(listener).ifPresent(Closing::quietly);
            throw unavailable(protocol, address, e);
        }
    }

    /** A busy port, or an address that is not up yet, may pass. So it is a fault and no wrong input, and systemd tries again. */
    public static RuntimeException unavailable(String protocol, InetSocketAddress address, Exception cause) {
        String why = Objects.requireNonNullElse(cause.getMessage(), "IPv6 is off");
        String start = "cannot listen for " + protocol + " on " + name(address) + ": " + why;
        if (why.contains("Permission denied")) {
            return new IllegalArgumentException(start + "; choose a port from 1024 up", cause);
        }
        String holder = protocol.equals("LCDproc") ? "LCDd if it" : "the program that";
        return new HardwareException(
                start
                        + (why.contains("in use")
                                ? "; stop " + holder + " has that port, or choose another address"
                                : "; wait until this computer has that address, or choose another"),
                cause);
    }

    public static String name(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return (address.getAddress() instanceof Inet6Address ? "[" + host + "]" : host) + ":" + address.getPort();
    }

    private static IllegalArgumentException wrong(String protocol, String given, String why) {
        return new IllegalArgumentException("cannot listen for " + protocol + " on " + Spelling.quote(given) + ": "
                + why + "; give PORT or ADDRESS:PORT, such as 13666, 0.0.0.0:13666 or [::1]:13666");
    }
}
