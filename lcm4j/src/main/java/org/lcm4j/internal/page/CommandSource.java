package org.lcm4j.internal.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.lcm4j.api.internal.text.DecodedText;

/** A line for the shell, each of whose lines of output is a value. */
record CommandSource(String line, Path folder) implements Source {
    // The command has a process group to itself, in which a watcher kills all once our pipe closes, even by SIGKILL.
    private static final String WATCHED =
            "exec 3<&0; (read -r _ <&3; kill -s KILL 0) >/dev/null 2>&1 & exec sh -c \"$1\" </dev/null 3<&-";
    // After each piece of output, so that a flood costs next to nothing. Only the newest line of a piece counts.
    private static final long PAUSE_MILLIS = 50;
    private static final int LONGEST_COMPLAINT = 200;

    @Override
    public void read(Attempt attempt) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("setsid", "sh", "-c", WATCHED, "sh", line)
                .directory(folder.toFile())
                .start();
        attempt.endWith(process.getOutputStream());
        Future<String> complaint = Value.THREADS.submit(() -> lastLineOf(process.getErrorStream()));
        boolean hasPrinted;
        try (InputStream output = process.getInputStream()) {
            hasPrinted = follow(DecodedText.of(output, StandardCharsets.UTF_8).reader(), attempt);
        }
        if (process.waitFor() != 0) {
            throw new IOException("its command ended with status " + process.exitValue() + saying(complaint));
        }
        if (!hasPrinted) {
            attempt.give(null);
        }
    }

    private static boolean follow(Reader output, Attempt attempt) throws IOException, InterruptedException {
        char[] piece = new char[LONGEST_INPUT / 2];
        StringBuilder unused = new StringBuilder();
        boolean hasPrinted = false;
        for (int count = output.read(piece); count >= 0; count = output.read(piece)) {
            int end = unused.append(piece, 0, count).lastIndexOf("\n") + 1;
            String newest = newest(unused.substring(0, end), attempt);
            if (end > 0 && !(attempt.isJson() && isUnfinished(newest))) {
                attempt.give(newest);
                hasPrinted = true;
                unused.delete(0, end);
            }
            if (unused.length() > LONGEST_INPUT) {
                throw new IOException("its command printed a line of more than " + LONGEST_INPUT + " characters");
            }
            if (count == piece.length && unused.length() < count / 2) {
                attempt.warn("its command prints faster than can be shown, so it is slowed down");
            }
            Thread.sleep(PAUSE_MILLIS);
        }
        if (!unused.toString().isBlank()) {
            attempt.give(newest(unused.toString(), attempt));
        }
        return hasPrinted || !unused.toString().isBlank();
    }

    /** Returns the last line that is not blank; of indented JSON, the whole of the last document. */
    private static String newest(String lines, Attempt attempt) {
        String text = DecodedText.withoutMarks(lines).stripTrailing().replace(DecodedText.UNREADABLE, '\ufffd');
        int start = text.lastIndexOf('\n') + 1;
        while (attempt.isJson() && start > 0 && " \t}]".indexOf(text.charAt(start)) >= 0) {
            start = text.lastIndexOf('\n', start - 2) + 1;
        }
        return text.substring(start);
    }

    private static boolean isUnfinished(String json) {
        String last = json.substring(json.lastIndexOf('\n') + 1);
        return last.equals("{")
                || last.equals("[")
                || (!last.equals(json) && last.startsWith(" "))
                || last.startsWith("\t");
    }

    private static String lastLineOf(InputStream errors) throws IOException, InterruptedException {
        byte[] piece = new byte[8192];
        String tail = "";
        try (errors) {
            for (int count = errors.read(piece); count >= 0; count = errors.read(piece)) {
                tail += new String(piece, 0, count, StandardCharsets.UTF_8);
                tail = tail.substring(Math.max(0, tail.length() - LONGEST_COMPLAINT));
                Thread.sleep(PAUSE_MILLIS);
            }
        }
        return tail.strip().substring(tail.strip().lastIndexOf('\n') + 1);
    }

    private static String saying(Future<String> complaint) throws InterruptedException {
        try {
            String last = complaint.get(1, TimeUnit.SECONDS);
            return last.isEmpty() ? "" : " (" + last + ")";
        } catch (ExecutionException | TimeoutException unknown) {
            return "";
        }
    }
}
