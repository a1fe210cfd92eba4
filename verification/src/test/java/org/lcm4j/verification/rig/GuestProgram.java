package org.lcm4j.verification.rig;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.linux.LinuxBoard;
import org.lcm4j.pi4j.Pi4jBoard;

/** Runs in the guest: every case of the library in one JVM, each leaving the files and the mark that a command does. */
final class GuestProgram {
    private final String backend;
    private final StringWriter out = new StringWriter();

    private GuestProgram(String backend) {
        this.backend = backend;
    }

    public static void main(String[] arguments) throws IOException {
        Map<String, Case> cases = new LinkedHashMap<>(BoardCases.all());
        cases.putAll(DisplayCases.all());
        cases.putAll(KeypadCases.all());
        for (Map.Entry<String, Case> each : cases.entrySet()) {
            new GuestProgram(arguments[0]).run(each.getKey(), each.getValue());
        }
    }

    private void run(String name, Case body) throws IOException {
        StringWriter err = new StringWriter();
        control("mark " + name);
        try (Board board = openBoard()) {
            body.run(this, board);
        } catch (Exception e) {
            e.printStackTrace(new PrintWriter(err));
        }
        Files.writeString(Path.of(name + ".out"), out.toString());
        Files.writeString(Path.of(name + ".err"), err.toString());
        Files.writeString(Path.of(name + ".status"), err.getBuffer().isEmpty() ? "0" : "1");
    }

    boolean isPi4j() {
        return backend.equals("pi4j");
    }

    Board openBoard() {
        return isPi4j() ? Pi4jBoard.open() : LinuxBoard.open();
    }

    void print(Object line) {
        out.write(line + "\n");
    }

    /** Prints why something was refused. */
    void printRefusal(Runnable action) {
        try {
            action.run();
            print("not refused");
        } catch (HardwareException e) {
            print(e.getMessage());
        }
    }

    void control(String command) throws IOException {
        Files.writeString(Path.of(Guest.CONTROL), command, StandardOpenOption.WRITE);
    }

    interface Case {
        void run(GuestProgram guest, Board board) throws Exception;
    }
}
