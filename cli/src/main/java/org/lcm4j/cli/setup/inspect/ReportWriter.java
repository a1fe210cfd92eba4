package org.lcm4j.cli.setup.inspect;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.setup.inspect.InspectionReport.StepEntry;
import org.lcm4j.internal.OutputFiles;

/** Keeps a report's file up to date, so that whatever ends an inspection leaves a true one; or prints it at the end. */
final class ReportWriter implements Closeable {
    private final InspectionReport report;
    private final Function<InspectionReport, String> format;
    private final Optional<Path> file;
    private final Invocation call;
    private boolean closed;

    ReportWriter(
            InspectionReport report, Function<InspectionReport, String> format, Optional<Path> file, Invocation call)
            throws IOException {
        this.report = report;
        this.format = format;
        this.file = file;
        this.call = call;
        write();
    }

    synchronized void put(StepEntry entry) throws IOException {
        if (!closed) {
            report.put(entry);
            write();
        }
    }

    private void write() throws IOException {
        if (file.isPresent()) {
            OutputFiles.replace(file.get(), format.apply(report).getBytes(StandardCharsets.UTF_8));
        }
    }

    @Override
    public synchronized void close() throws IOException {
        boolean prints = !closed && file.isEmpty();
        closed = true;
        if (prints) {
            call.print(format.apply(report));
        }
    }
}
