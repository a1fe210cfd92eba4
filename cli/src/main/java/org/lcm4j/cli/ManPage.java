package org.lcm4j.cli;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Modules;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.call.CommonOptions;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.settings.Setting;
import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Writes the manual page and the bash completion from the commands themselves, when the package is built. */
public final class ManPage {
    private static final int GZIP_LEVEL_BYTE = 8;
    private static final byte GZIP_BEST = 2;

    private final StringBuilder page = new StringBuilder();

    private ManPage() {}

    /** Writes {@code lcmctl.1.gz} and {@code lcmctl.bash} to the directory that is its argument. */
    public static void main(String[] arguments) throws IOException {
        Path directory = Files.createDirectories(Path.of(arguments[0]));
        Files.write(directory.resolve("lcmctl.1.gz"), gzip(page()));
        Files.writeString(directory.resolve("lcmctl.bash"), completion());
    }

    static String completion() {
        CommandSpec root = spec(Help.LCMCTL, withModuleIds(List.of())).name("lcmctl");
        for (Commands command : Commands.values()) {
            Usage usage = command.create().usage();
            root.addSubcommand(command.word(), spec(usage, withModuleIds(usage.options())));
        }
        String script = AutoComplete.bash("lcmctl", new picocli.CommandLine(root));
        // It is sourced, not run, so its first line goes.
        return script.substring(script.indexOf('\n') + 1);
    }

    private static List<Option> withModuleIds(List<Option> own) {
        List<String> ids = Modules.all().stream().map(LcdModule::id).toList();
        return CommonOptions.and(own).stream()
                .map(option -> option.setting().equals(Optional.of(Setting.MODULE)) ? option.suggesting(ids) : option)
                .toList();
    }

    static String page() {
        ManPage manual = new ManPage();
        manual.macro("TH LCMCTL 1 \"\" lcm4j \"User Commands\"");
        manual.macro("SH NAME").text("lcmctl - " + Help.LCMCTL.summary());
        manual.macro("SH SYNOPSIS").macro("B lcmctl").text("[OPTION...] COMMAND [ARGUMENT...]");
        manual.macro("SH DESCRIPTION").describe(Help.LCMCTL);
        manual.macro("SH COMMANDS");
        for (Commands command : Commands.values()) {
            Usage usage = command.create().usage();
            manual.macro("SS " + (command.word() + " " + usage.synopsis()).strip())
                    .describe(usage);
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

    private static OptionSpec spec(Option option) {
        OptionSpec.Builder spec = option.name().equals(CommonOptions.HELP.name())
                ? OptionSpec.builder("-h", option.name())
                : OptionSpec.builder(new String[] {option.name()});
        if (option.isFlag()) {
            return spec.type(boolean.class).build();
        }
        return spec.type(typeOf(option))
                .paramLabel(option.label())
                .completionCandidates(candidates(option))
                .build();
    }

    /** Returns a command with its argument and these options, for completion. */
    private static CommandSpec spec(Usage usage, List<Option> options) {
        CommandSpec spec = CommandSpec.create().interpolateVariables(false);
        options.forEach(option -> spec.addOption(spec(option)));
        usage.argument()
                .ifPresent(argument -> spec.addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .paramLabel(argument.label())
                        .type(typeOf(argument))
                        .completionCandidates(candidates(argument))
                        .build()));
        return spec;
    }

    private static Class<?> typeOf(Option option) {
        return option.label().equals(Option.FILE) ? File.class : String.class;
    }

    private static @Nullable List<String> candidates(Option option) {
        return option.suggestions().isEmpty() ? null : option.suggestions();
    }
}
