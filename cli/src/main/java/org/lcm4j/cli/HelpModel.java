package org.lcm4j.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lcm4j.Modules;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.internal.settings.Arguments;
import org.lcm4j.internal.settings.Setting;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Describes lcmctl to picocli, which makes the help and the completion from that. */
final class HelpModel {
    static final Usage LCMCTL = new Usage("put text and pictures on a monochrome LCD module")
            .details(
                    "Options may stand before or after the command. Each display option has a key of the same name in"
                            + " the settings file; an option wins over the file. After a command, the picture and the backlight stay.")
            .details(
                    "The exit status is 0 when done, 2 for a wrong option, setting or input file, 1 for a hardware fault, and 3 when a menu was left.")
            .example("See the tour, with no hardware", "lcmctl --sim demo")
            .example("Find out how to connect a module", "lcmctl --module amg12864r2 wiring")
            .example("Show two lines on it", "lcmctl --module amg12864r2 text Hello '21.5 °C'");

    private static final Pattern ELECTRICAL = Pattern.compile("backlight-(?!pwm).*|.*-hz|level-shifter|gpio-chip");

    private HelpModel() {}

    /** Returns the help of a command, or of lcmctl, which only names the electrical options unless it is verbose. */
    static String help(Optional<String> command, boolean isVerbose) {
        if (command.isEmpty()) {
            return overview(isVerbose).getUsageMessage(CommandLine.Help.Ansi.OFF);
        }
        Usage usage = Commands.create(command.get()).usage();
        return describe(command.get(), usage).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private static boolean isElectrical(Setting<?> setting) {
        return setting.topic() == Setting.Topic.PANEL
                || setting.topic() == Setting.Topic.CONTROLLER
                || ELECTRICAL.matcher(setting.toString()).matches();
    }

    private static CommandLine overview(boolean isVerbose) {
        CommandLine lcmctl = describe("lcmctl", LCMCTL);
        CommandSpec spec = lcmctl.getCommandSpec();
        spec.usageMessage()
                .customSynopsis("lcmctl [OPTION...] COMMAND [ARGUMENT...]")
                .optionListHeading("%nOptions:%n")
                .commandListHeading("%nCommands ('lcmctl COMMAND --help' tells more):%n");
        List<String> sections = new ArrayList<>(lcmctl.getHelpSectionKeys());
        Collections.rotate(
                sections.subList(
                        sections.indexOf(UsageMessageSpec.SECTION_KEY_OPTION_LIST_HEADING),
                        sections.indexOf(UsageMessageSpec.SECTION_KEY_COMMAND_LIST) + 1),
                2);
        lcmctl.setHelpSectionKeys(sections);
        Arguments.generalOptions().forEach(spec::addOption);
        TypedLine.ownOptions().forEach(spec::addOption);
        Map<Setting.Topic, ArgGroupSpec.Builder> groups = new EnumMap<>(Setting.Topic.class);
        StringBuilder electrical = new StringBuilder();
        for (Setting<?> setting : Setting.all()) {
            if (isVerbose || !isElectrical(setting)) {
                groups.computeIfAbsent(setting.topic(), HelpModel::group).addArg(option(setting));
            } else {
                electrical.append("--" + setting + " ");
            }
        }
        groups.values().forEach(group -> spec.addArgGroup(group.build()));
        if (!isVerbose) {
            // picocli would break a name at its hyphen.
            String names = electrical.toString().replaceAll("(.{1,77}) ", "  $1\n");
            lcmctl.getHelpSectionMap()
                    .put(
                            UsageMessageSpec.SECTION_KEY_FOOTER_HEADING,
                            help -> "\nElectrical options, which 'lcmctl --help --verbose' describes:\n" + names);
        }
        Commands.NAMES.forEach(name ->
                lcmctl.addSubcommand(name, describe(name, Commands.create(name).usage())));
        return lcmctl;
    }

    private static ArgGroupSpec.Builder group(Setting.Topic topic) {
        return ArgGroupSpec.builder()
                .validate(false)
                .heading("%nDisplay options for the " + OptionValues.nameOf(topic) + ":%n");
    }

    /** Returns the script for bash. */
    static String completion() {
        CommandLine lcmctl = overview(true);
        for (CommandLine command : lcmctl.getSubcommands().values()) {
            Arguments.generalOptions().forEach(command.getCommandSpec()::addOption);
            TypedLine.ownOptions().forEach(command.getCommandSpec()::addOption);
            Setting.all().forEach(setting -> command.getCommandSpec().addOption(option(setting)));
        }
        return AutoComplete.bash("lcmctl", lcmctl);
    }

    private static OptionSpec option(Setting<?> setting) {
        List<String> values = setting == Setting.MODULE
                ? Modules.all().stream().map(LcdModule::id).toList()
                : setting.type().choices();
        return Arguments.option(setting)
                .completionCandidates(values.isEmpty() ? null : values)
                .build();
    }

    private static CommandLine describe(String name, Usage usage) {
        CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
        usage.options().forEach(option -> spec.addOption(option.spec().build()));
        usage.argument()
                .ifPresent(argument -> spec.addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .arity("1")
                        .type(argument.label().equals(Option.FILE) ? File.class : String.class)
                        .paramLabel(argument.label())
                        .description(argument.help().replace("%", "%%"))
                        .completionCandidates(argument.suggestions().isEmpty() ? null : argument.suggestions())
                        .build()));
        List<String> description = new ArrayList<>(List.of(
                Character.toUpperCase(usage.summary().charAt(0))
                        + usage.summary().substring(1) + ".",
                ""));
        usage.paragraphs().forEach(paragraph -> description.add(paragraph.replace("%", "%%") + "%n"));
        usage.terms().forEach((term, meaning) -> description.add("  %-10s %s".formatted(term, meaning)));
        spec.parser().separator(" ");
        spec.usageMessage()
                .customSynopsis(("lcmctl [OPTION...] " + name + " " + usage.synopsis()).strip())
                .description(description.toArray(new String[0]))
                .sortOptions(false);
        CommandLine command = new CommandLine(spec);
        // picocli would wrap a long example, which could then not be pasted.
        command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, help -> examples(usage));
        return command;
    }

    private static String examples(Usage usage) {
        StringBuilder text = new StringBuilder("\nExamples:\n");
        usage.examples().forEach(example -> text.append("  # " + example.purpose() + "\n  " + example.line() + "\n"));
        return usage.equals(LCMCTL)
                ? text.toString()
                : text + "\n'lcmctl --help' lists the options that choose and set up the display.\n";
    }
}
