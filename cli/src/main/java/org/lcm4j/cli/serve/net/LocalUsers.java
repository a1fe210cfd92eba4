package org.lcm4j.cli.serve.net;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Holds a port on loopback to the users who may use the server's socket. Thread-safe. */
public final class LocalUsers {
    private static final int ROOT = 0;
    private static final int WRITE = 2;
    private static final int SEARCH = 1;

    private final Path socket;

    public LocalUsers(Path socket) {
        this.socket = socket;
    }

    /** Returns why the client at the other end of a connection is refused, with the remedy, if it is. */
    public Optional<String> refusal(InetSocketAddress client, InetSocketAddress server) {
        try {
            OptionalInt user = TcpOwners.of(client, server);
            if (user.isEmpty()) {
                return Optional.of("cannot tell whose connection this is; keep it open until the answer has come");
            }
            if (mayUseSocket(user.getAsInt())) {
                return Optional.empty();
            }
            String group = Files.readAttributes(socket, PosixFileAttributes.class)
                    .group()
                    .getName();
            return Optional.of("user " + Integer.toUnsignedString(user.getAsInt())
                    + " may not use this display's socket, nor therefore this port; "
                    + (group.equals("root")
                            ? "use sudo"
                            : "join the group " + group + " ('sudo usermod -aG " + group + " USER')"));
        } catch (IOException e) {
            return Optional.of("cannot tell whose connection this is: " + e.getMessage());
        }
    }

    private boolean mayUseSocket(int user) throws IOException {
        if (user == ROOT || user == number(socket, "uid")) {
            return true;
        }
        List<String> groups = groupsOf(user);
        Path file = socket.toRealPath();
        boolean allowed = permits(file, WRITE, user, groups);
        for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
            allowed &= permits(folder, SEARCH, user, groups);
        }
        return allowed;
    }

    private static boolean permits(Path path, int right, int user, List<String> groups) throws IOException {
        String group = Integer.toUnsignedString(number(path, "gid"));
        int shift = number(path, "uid") == user ? 6 : groups.contains(group) ? 3 : 0;
        return (number(path, "mode") >> shift & right) != 0;
    }

    private static int number(Path path, String attribute) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:" + attribute);
    }

    // Java has no call for another user's groups, and /etc/group alone would miss those of LDAP.
    private static List<String> groupsOf(int user) throws IOException {
        Process id = new ProcessBuilder("id", "-G", Integer.toUnsignedString(user))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (InputStream answer = id.getInputStream()) {
            return List.of(new String(answer.readAllBytes(), StandardCharsets.US_ASCII)
                    .strip()
                    .split(" ", -1));
        }
    }
}
