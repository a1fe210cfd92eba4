package org.lcm4j.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.lcm4j.Modules;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.call.CommonOptions;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.settings.Setting;

/** Writes the manual page and the bash completion from the commands themselves, when the package is built. */
public final class ManPage {
    private static final int GZIP_LEVEL_BYTE = 8;
    private static final byte GZIP_BEST = 2;

    private static final String COMPLETION = """
        _lcmctl() {
            local word command='' typed=$2
            for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
                case $word in %s) command=${command:-$word} ;; esac
            done
            case $command,$3,$typed in
        %s        ,*,-*) set -- -W '%s' ;;
                *) set -- -W '%s' ;;
            esac
            mapfile -t COMPREPLY < <(compgen "$@" -- "$typed")
        }
        complete -o filenames -F _lcmctl lcmctl
        """;

    private final StringBuilder page = new StringBuilder();

    private ManPage() {}

    /** Writes {@code lcmctl.1.gz} and {@code lcmctl.bash} to the directory that is its argument. */
    public static void main(String[] arguments) throws IOException {
        Path directory = Files.createDirectories(Path.of(arguments[0]));
        Files.write(directory.resolve("lcmctl.1.gz"), gzip(page()));
        Files.writeString(directory.resolve("lcmctl.bash"), completion());
    }

    static String completion() {
        StringBuilder arms = new StringBuilder(valueArms("*", CommonOptions.and(List.of())));
        for (String command : CommandLine.COMMANDS) {
            Usage usage = CommandLine.create(command).usage();
            arms.append(valueArms(command, usage.options()))
                    .append(arm(command + ",*,-*", "-W '" + names(CommonOptions.and(usage.options())) + "'"))
                    .append(arm(
                            command + ",*",
                            usage.argument().map(ManPage::candidates).orElse("-W ''")));
        }
        return COMPLETION.formatted(
                String.join("|", CommandLine.COMMANDS),
                arms,
                names(CommonOptions.and(List.of())),
                String.join(" ", CommandLine.COMMANDS));
    }

    private static String valueArms(String command, List<Option> options) {
        return options.stream()
                .filter(option -> !option.isFlag())
                .map(option -> arm(command + "," + option.name() + ",*", candidates(option)))
                .collect(Collectors.joining());
    }

    private static String arm(String pattern, String compgenOptions) {
        return "        " + pattern + ") set -- " + compgenOptions + " ;;\n";
    }

    private static String candidates(Option option) {
        List<String> words = option.name().equals("--" + Setting.MODULE)
                ? Modules.all().stream().map(LcdModule::id).toList()
                : option.suggestions();
        return (option.label().matches(".*(FILE|PATH|DEVICE)") ? "-f " : "") + "-W '" + String.join(" ", words) + "'";
    }

    private static String names(List<Option> options) {
        return options.stream().map(Option::name).collect(Collectors.joining(" "));
    }

    static String page() {
        ManPage manual = new ManPage();
        manual.macro("TH LCMCTL 1 \"\" lcm4j \"User Commands\"");
        manual.macro("SH NAME").text("lcmctl - " + Help.LCMCTL.summary());
        manual.macro("SH SYNOPSIS").macro("B lcmctl").text("[OPTION...] COMMAND [ARGUMENT...]");
        manual.macro("SH DESCRIPTION").describe(Help.LCMCTL);
        manual.macro("SH COMMANDS");
        for (String command : CommandLine.COMMANDS) {
            Usage usage = CommandLine.create(command).usage();
            manual.macro("SS " + (command + " " + usage.synopsis()).strip()).describe(usage);
        }
        manual.macro("SH OPTIONS");
        CommonOptions.and(List.of()).forEach(manual::option);
        manual.macro("SH ENVIRONMENT");
        manual.term("LCMCTL_CONFIG", "The settings file, unless --config names one.");
        manual.term("LCMCTL_JAVA_OPTIONS", "Further options for the Java virtual machine.");
        manual.term("JAVA_HOME", "The Java 17 or later to run on; otherwise the one on the PATH.");
        manual.macro("SH FILES");
        manual.term("~/.config/lcmctl/config.toml", "Your settings.");
        manual.term(
                "/etc/lcmctl/config.toml", "The settings of the service, and of everyone who has none of their own.");
        manual.macro("SH \"EXIT STATUS\"").text(Help.EXIT_STATUS);
        return manual.page.toString();
    }

    private void describe(Usage usage) {
        text(Help.sentence(usage.summary()));
        usage.paragraphs().forEach(paragraph -> macro("PP").text(paragraph));
        usage.terms().forEach(this::term);
        usage.argument().ifPresent(this::option);
        usage.options().forEach(this::option);
        for (Usage.Example example : usage.examples()) {
            macro("PP")
                    .text(example.purpose() + ":")
                    .macro("RS 4")
                    .macro("EX")
                    .text(example.line())
                    .macro("EE")
                    .macro("RE");
        }
    }

    private void option(Option option) {
        term(option.synopsis(), option.help());
    }

    private void term(String term, String meaning) {
        macro("TP").macro("B \"" + escaped(term) + "\"").text(meaning);
    }

    private ManPage macro(String line) {
        page.append('.').append(line).append('\n');
        return this;
    }

    private ManPage text(String line) {
        page.append(line.startsWith(".") ? "\\&" : "").append(escaped(line)).append('\n');
        return this;
    }

    private static String escaped(String text) {
        StringBuilder roff = new StringBuilder();
        text.codePoints()
                .forEach(c -> roff.append(
                        switch (c) {
                            case '\\' -> "\\e";
                            case '-' -> "\\-";
                            case '\'' -> "\\(aq";
                            case '~' -> "\\(ti";
                            default -> c < 0x80 ? Character.toString(c) : String.format("\\[u%04X]", c);
                        }));
        return roff.toString();
    }

    // Debian asks for the best compression, and for a header that says so.
    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed) {
            {
                def.setLevel(Deflater.BEST_COMPRESSION);
            }
        }) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        byte[] bytes = packed.toByteArray();
        bytes[GZIP_LEVEL_BYTE] = GZIP_BEST;
        return bytes;
    }
}
