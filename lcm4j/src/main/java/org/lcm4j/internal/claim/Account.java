package org.lcm4j.internal.claim;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The user that this process runs as. */
record Account(int id, Set<Integer> groups) {
    static final int ROOT = 0;

    static Account current() {
        try {
            int id = -1;
            Set<Integer> groups = new HashSet<>();
            for (String line : Files.readAllLines(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1)) {
                String[] fields = line.replace('\t', ' ').strip().split(" ", -1);
                if (line.startsWith("Uid:")) {
                    id = Integer.parseUnsignedInt(fields[2]);
                } else if (line.startsWith("Gid:") || line.startsWith("Groups:")) {
                    for (int i = 1; i < fields.length; i++) {
                        groups.add(Integer.parseUnsignedInt(fields[i]));
                    }
                }
            }
            return new Account(id, groups);
        } catch (IOException notLinux) {
            Inode home = Inode.of(Path.of(System.getProperty("user.home")));
            return new Account(home == null ? -1 : home.owner(), Set.of());
        }
    }

    /** Whether a socket that anyone could have made is from somebody whom this user has reason to believe. */
    boolean trusts(Inode socket) {
        return socket.owner() == id
                || socket.owner() == ROOT
                || groups.contains(socket.group())
                || (id == ROOT && Integer.toUnsignedString(socket.owner()).equals(System.getenv("SUDO_UID")));
    }
}
