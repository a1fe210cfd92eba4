package org.lcm4j.internal.claim;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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

    /** Returns whether a file belongs to this user, to root, or to the user who ran sudo. */
    boolean trustsOwnerOf(Inode file) {
        return file.owner() == id
                || file.owner() == ROOT
                || (id == ROOT && Integer.toUnsignedString(file.owner()).equals(System.getenv("SUDO_UID")));
    }

    /** Returns the groups whose members may drive a display: gpio, and whichever may write its device. */
    static List<Integer> driverGroups(Path device) {
        List<Integer> groups = new ArrayList<>();
        try {
            for (String line : Files.readAllLines(Path.of("/etc/group"), StandardCharsets.ISO_8859_1)) {
                if (line.startsWith("gpio:")) {
                    groups.add(Integer.parseUnsignedInt(line.split(":", -1)[2]));
                }
            }
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException unknown) {
            groups.clear();
        }
        Inode found = Inode.of(device);
        if (found != null && found.permits(0020)) {
            groups.add(found.group());
        }
        return groups;
    }
}
