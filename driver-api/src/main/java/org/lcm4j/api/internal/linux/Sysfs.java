package org.lcm4j.api.internal.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The kernel's attribute files. Tests stand in for them, since they refuse values that a plain file would take. */
interface Sysfs {
    Sysfs REAL = new Sysfs() {};

    default String read(Path file) throws IOException {
        return Files.readString(file).strip();
    }

    default void write(Path file, String value) throws IOException {
        Files.writeString(file, value, StandardOpenOption.WRITE);
    }

    default boolean isWritable(Path file) {
        return Files.isWritable(file);
    }
}
