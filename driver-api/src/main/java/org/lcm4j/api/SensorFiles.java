package org.lcm4j.api;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lcm4j.api.internal.text.PlainText;

/** Reads the kernel's temperature files. */
final class SensorFiles {
    static final Path ONE_WIRE = Path.of("/sys/bus/w1/devices");

    private static final int MAX_BYTES = 256;

    private SensorFiles() {}

    static Celsius read(Path file) throws IOException {
        String text = contents(file);
        if (text.contains("crc=")) {
            // An all-zero scratchpad, from a shorted data line, has a valid CRC too.
            if (!text.contains("YES") || text.startsWith("00 00 00 00 00 00 00 00")) {
                throw failure(file, "reports a damaged reading; check the wiring and the 4.7 kΩ pull-up");
            }
            text = text.substring(text.lastIndexOf('=') + 1);
        }
        // Zero aside, so small a number is far more likely whole degrees, which would read as ice-cold.
        if (!text.matches("0|-?[1-9][0-9]{2,5}|-?(62|63)")) {
            throw failure(file, "does not hold a temperature in thousandths of a degree, such as 21500");
        }
        return new Celsius(Integer.parseInt(text) / 1000.0);
    }

    private static String contents(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return TextFile.open(new ByteArrayInputStream(in.readNBytes(MAX_BYTES)))
                    .readAll()
                    .strip();
        } catch (NoSuchFileException e) {
            throw failure(file, "does not exist");
        } catch (AccessDeniedException e) {
            throw failure(file, "may not be read by this user");
        } catch (IOException e) {
            throw failure(file, "cannot be read: " + e.getMessage());
        }
    }

    static Path onlyDs18b20(Path bus) throws IOException {
        List<String> ids = new ArrayList<>();
        if (Files.isDirectory(bus)) {
            try (DirectoryStream<Path> devices = Files.newDirectoryStream(bus, "28-*")) {
                devices.forEach(device -> ids.add(device.getFileName().toString()));
            }
        }
        if (ids.isEmpty()) {
            throw failure(bus, "has no DS18B20; add dtoverlay=w1-gpio to config.txt and check the wiring");
        }
        if (ids.size() > 1) {
            Collections.sort(ids);
            throw failure(bus, "has several DS18B20s; name one of " + String.join(", ", ids));
        }
        return bus.resolve(ids.get(0)).resolve("w1_slave");
    }

    private static IOException failure(Path file, String problem) {
        return new IOException(PlainText.forTerminal(file.toString()) + " " + problem);
    }
}
