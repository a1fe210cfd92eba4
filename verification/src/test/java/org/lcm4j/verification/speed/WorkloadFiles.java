package org.lcm4j.verification.speed;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.graphics.image.Frame;
import org.lcm4j.graphics.image.Frames;
import org.lcm4j.graphics.image.Rendering;

/** Workloads in the forms that {@code lcmctl play} reads: concatenated PBM images, or screens between form feeds. */
final class WorkloadFiles {
    private WorkloadFiles() {}

    static void writeFrames(Path file, List<Framebuffer> frames) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Framebuffer frame : frames) {
            bytes.writeBytes(
                    ("P4\n" + frame.width() + " " + frame.height() + "\n").getBytes(StandardCharsets.US_ASCII));
            int packed = 0;
            for (int dot = 0; dot < frame.width() * frame.height(); dot++) {
                packed = packed << 1 | (frame.get(dot % frame.width(), dot / frame.width()) ? 1 : 0);
                if (dot % 8 == 7) {
                    bytes.write(packed);
                }
            }
        }
        Files.write(file, bytes.toByteArray());
    }

    static List<Framebuffer> readFrames(Path file, int width, int height) throws IOException {
        Rendering exact = Rendering.of(width, height, Polarity.POSITIVE);
        List<Framebuffer> frames = new ArrayList<>();
        try (Frames source = Frames.open(file)) {
            for (Optional<Frame> frame = source.next(exact); frame.isPresent(); frame = source.next(exact)) {
                frames.add(frame.get().dots());
            }
        }
        return frames;
    }

    static Map<String, List<Framebuffer>> graphic(Path directory) throws IOException {
        Map<String, List<Framebuffer>> all = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*.pbm")) {
            for (Path file : files) {
                all.put(name(file), readFrames(file, Workloads.WIDTH, Workloads.HEIGHT));
            }
        }
        return all;
    }

    static Map<String, List<List<String>>> character(Path directory) throws IOException {
        Map<String, List<List<String>>> all = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*.txt")) {
            for (Path file : files) {
                Stream<String> screens = Stream.of(Files.readString(file).split("\f"));
                all.put(
                        name(file),
                        screens.map(screen -> screen.lines()
                                        .map("%-20.20s"::formatted)
                                        .toList())
                                .toList());
            }
        }
        return all;
    }

    private static String name(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[a-z]+$", "");
    }
}
