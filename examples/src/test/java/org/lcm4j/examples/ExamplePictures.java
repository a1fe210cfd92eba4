package org.lcm4j.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes the pictures of docs/library.md, the same each time. */
public final class ExamplePictures {
    private ExamplePictures() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        queue("--module 64128k-rgb", 7, folder.resolve("example-queue.png"));
        queue("--module agm2004a-802", 7, folder.resolve("example-queue-20x4.png"));
        notices("--module ge-o12864a1", 6, folder.resolve("example-notice-board.png"));
        notices("--module agm2004a-802", 6, folder.resolve("example-notice-board-20x4.png"));
    }

    /** Shows the queue so many seconds after ticket 45 was taken. */
    static void queue(String display, double seconds, Path picture) throws IOException {
        Path folder = Files.createTempDirectory("queue");
        Path counter = Files.writeString(folder.resolve("counter"), "format = 1\nissued = 44\ncalled = 42\n");
        Script script = new Script(display, "counter", counter, "buttons", "2,3");
        script.press(2).pause(seconds).then(() -> script.sim.snapshot(picture)).run("queue");
        for (Path file : List.of(counter, folder.resolve("counter.lock"), folder)) {
            Files.delete(file);
        }
    }

    /** Shows the sample so many seconds after the start. */
    static void notices(String display, double seconds, Path picture) throws IOException {
        Script script = new Script(display);
        script.pause(seconds).then(() -> script.sim.snapshot(picture)).run("notice-board");
    }
}
