package org.lcm4j.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;

/** Writes the manual page and the bash completion when the package is built. The page holds each command's help. */
public final class ManPage {
    private static final String START = """
        .TH LCMCTL 1 "" lcm4j "User Commands"
        .SH NAME
        lcmctl \\- %s
        .SH DESCRIPTION
        %s.SH COMMANDS
        """;
    private static final String END = """
        .SH ENVIRONMENT
        .TP
        .B LCMCTL_CONFIG
        The settings file, unless \\-\\-config names one.
        .TP
        .B LCMCTL_JAVA_OPTIONS
        Further options for the Java virtual machine.
        .TP
        .B JAVA_HOME
        The Java 17 or later to run on; otherwise the one on the PATH.
        .SH FILES
        .TP
        .B \\(ti/.config/lcmctl/config.toml
        Your settings.
        .TP
        .B /etc/lcmctl/config.toml
        The settings of the service, and of everyone who has none of their own.
        """;

    private ManPage() {}

    /** Writes {@code lcmctl.1.gz} and {@code lcmctl.bash} to the directory that is its argument. */
    public static void main(String[] arguments) throws IOException {
        // The page is indented by seven, and should still fit 80 columns.
        System.setProperty("picocli.usage.width", "73");
        Path directory = Files.createDirectories(Path.of(arguments[0]));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(directory.resolve("lcmctl.1.gz")))) {
            out.write(page().getBytes(StandardCharsets.UTF_8));
        }
        Files.writeString(directory.resolve("lcmctl.bash"), HelpModel.completion());
    }

    static String page() {
        StringBuilder page = new StringBuilder(
                START.formatted(HelpModel.LCMCTL.summary(), verbatim(HelpModel.help(Optional.empty(), true))));
        for (String command : Commands.NAMES) {
            page.append(".SS " + command + "\n").append(verbatim(HelpModel.help(Optional.of(command), true)));
        }
        return page + END;
    }

    private static String verbatim(String text) {
        String escaped = text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("~", "\\(ti");
        return ".nf\n" + escaped.replace("\n.", "\n\\&.") + ".fi\n";
    }
}
