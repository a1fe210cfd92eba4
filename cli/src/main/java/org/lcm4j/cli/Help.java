package org.lcm4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lcm4j.cli.call.CommonOptions;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.cli.io.Table;
import org.lcm4j.internal.settings.Setting;

/** What {@code --help} prints. */
final class Help {
    static final Usage LCMCTL = new Usage("put text and pictures on a monochrome LCD module")
            .details(
                    "Options may stand before or after the command. Each display option has a key of the same name in"
                            + " the settings file; an option wins over the file. After a command, the picture and the backlight stay.")
            .example("See the tour, with no hardware", "lcmctl --sim demo")
            .example("Find out how to connect a module", "lcmctl --module amg12864r2 wiring")
            .example("Show two lines on it", "lcmctl --module amg12864r2 text Hello '21.5 °C'");

    static final String EXIT_STATUS =
            "0 when done, 2 for a wrong option, setting or input file, 1 for a hardware fault, and 3 when a menu was left.";

    private static final int OPTION_COLUMN = 26;

    private Help() {}

    static String version() {
        return Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    static String overview() {
        Table commands = new Table();
        for (String command : CommandLine.COMMANDS) {
            Usage usage = CommandLine.create(command).usage();
            commands.row("  " + command + " " + usage.synopsis(), usage.summary());
        }
        return "Usage: lcmctl [OPTION...] COMMAND [ARGUMENT...]\n\n" + description(LCMCTL)
                + "\nCommands ('lcmctl COMMAND --help' tells more):\n" + commands
                + "\nOptions:\n" + options(LCMCTL, CommonOptions.general())
                + displayOptions()
                + examples(LCMCTL) + "\n" + Table.paragraph("Exit status: ", EXIT_STATUS);
    }

    private static String displayOptions() {
        StringBuilder text = new StringBuilder();
        for (Setting.Topic topic : Setting.Topic.values()) {
            List<Option> options = CommonOptions.display().stream()
                    .filter(option -> option.setting().orElseThrow().topic() == topic)
                    .toList();
            text.append("\nDisplay options for the " + OptionValues.nameOf(topic) + ":\n" + options(LCMCTL, options));
        }
        return text.toString();
    }

    static String of(String command) {
        Usage usage = CommandLine.create(command).usage();
        String own = options(usage, usage.options());
        return ("Usage: lcmctl [OPTION...] " + command + " " + usage.synopsis()).strip() + "\n\n"
                + description(usage) + (own.isEmpty() ? "" : "\n" + own) + examples(usage)
                + "\n'lcmctl --help' lists the options that choose and set up the display.\n";
    }

    /** Returns a summary as a sentence. */
    static String sentence(String summary) {
        return Character.toUpperCase(summary.charAt(0)) + summary.substring(1) + ".";
    }

    private static String description(Usage usage) {
        StringBuilder text = new StringBuilder(sentence(usage.summary()) + "\n");
        usage.paragraphs().forEach(paragraph -> text.append('\n').append(Table.paragraph("", paragraph)));
        if (!usage.terms().isEmpty()) {
            Table terms = new Table();
            usage.terms().forEach((term, meaning) -> terms.row("  " + term, meaning));
            text.append('\n').append(terms);
        }
        return text.toString();
    }

    private static String options(Usage usage, List<Option> options) {
        List<Option> all = new ArrayList<>(usage.argument().stream().toList());
        all.addAll(options);
        StringBuilder text = new StringBuilder();
        String margin = " ".repeat(OPTION_COLUMN);
        for (Option option : all) {
            String term = "  " + option.synopsis() + "  ";
            text.append(
                    term.length() > OPTION_COLUMN
                            ? term.stripTrailing() + "\n" + Table.paragraph(margin, option.help())
                            : Table.paragraph(term + margin.substring(term.length()), option.help()));
        }
        return text.toString();
    }

    private static String examples(Usage usage) {
        StringBuilder text = new StringBuilder(usage.examples().size() == 1 ? "\nExample:\n" : "\nExamples:\n");
        for (Usage.Example example : usage.examples()) {
            text.append("  # ")
                    .append(example.purpose())
                    .append("\n  ")
                    .append(example.line())
                    .append('\n');
        }
        return text.toString();
    }
}
