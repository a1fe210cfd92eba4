package org.lcm4j.cli.serve.net;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Asks the kernel which user has made a TCP connection from this machine. */
final class TcpOwners {
    private static final List<Path> TABLES = List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"));
    // A table is read in pieces, so a row can be missed while other connections come and go.
    private static final int TRIES = 3;
    private static final int OWN_END = 1;
    private static final int OTHER_END = 2;
    private static final int USER = 7;
    private static final int INODE = 9;

    private TcpOwners() {}

    /** Returns nothing once the client has closed its end, since the kernel then lists that as root's. */
    static OptionalInt of(InetSocketAddress client, InetSocketAddress server) throws IOException {
        for (int tries = 0; tries < TRIES; tries++) {
            for (Path table : TABLES) {
                Optional<String[]> row = Files.exists(table) ? find(table, client, server) : Optional.empty();
                if (row.isPresent()) {
                    return OptionalInt.of(Integer.parseUnsignedInt(row.get()[USER]));
                }
            }
        }
        return OptionalInt.empty();
    }

    private static Optional<String[]> find(Path table, InetSocketAddress client, InetSocketAddress server)
            throws IOException {
        String port = ":" + HexFormat.of().withUpperCase().toHexDigits((short) client.getPort()) + " ";
        try (BufferedReader rows = Files.newBufferedReader(table)) {
            for (String row = rows.readLine(); row != null; row = rows.readLine()) {
                if (row.contains(port)) {
                    String[] fields = row.strip().split(" +", -1);
                    if (address(fields[OWN_END]).equals(client)
                            && address(fields[OTHER_END]).equals(server)
                            && !fields[INODE].equals("0")) {
                        return Optional.of(fields);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Reads an address as the kernel prints it: words of 32 bits in the processor's order, a colon, and the port. */
    private static InetSocketAddress address(String field) throws IOException {
        int colon = field.indexOf(':');
        ByteBuffer bytes = ByteBuffer.allocate(colon / 2).order(ByteOrder.nativeOrder());
        for (int at = 0; at < colon; at += 8) {
            bytes.putInt(HexFormat.fromHexDigits(field, at, at + 8));
        }
        return new InetSocketAddress(
                InetAddress.getByAddress(bytes.array()), HexFormat.fromHexDigits(field, colon + 1, field.length()));
    }
}
