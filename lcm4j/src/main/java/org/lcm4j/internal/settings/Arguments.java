package org.lcm4j.internal.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.Settings;
import org.lcm4j.internal.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * A command line, as picocli has parsed it. Values stay text, since they are read as those of a settings file are.
 *
 * @param words those that are neither options nor their values
 * @param doubtful those of the words that stand before any {@code --}, and so may be mistyped options
 */
public record Arguments(ParseResult parsed, List<String> words, List<String> doubtful) {
    public static final String CONFIG = "--config";
    private static final String SIM = "--sim";

    // A lambda that names one of picocli's types keeps that type out of lcmctl's class-data archive.
    private static final class OnOrOff implements ITypeConverter<Boolean> {
        @Override
        public Boolean convert(String word) {
            return Quantities.onOrOff(word);
        }
    }

    /** Returns an option that takes a value, or a switch if the label is empty. */
    public static OptionSpec.Builder option(String name, String label, String help) {
        OptionSpec.Builder option = OptionSpec.builder(name).description(help.replace("%", "%%"));
        return label.isEmpty()
                ? option.type(boolean.class).converters(new OnOrOff())
                : option.type(String.class).paramLabel(label);
    }

    /** Returns a setting's option. */
    public static OptionSpec.Builder option(Setting<?> setting) {
        return option("--" + setting, setting.type().label(), setting.help());
    }

    /** Returns the two display options that are no keys of the file. */
    public static List<OptionSpec> generalOptions() {
        String places = "$LCMCTL_CONFIG, else ~/.config/lcmctl/config.toml, else /etc/lcmctl/config.toml";
        return List.of(
                option(SIM, "", "Uses the simulator, and shows its glass here. Short for --backend sim.")
                        .build(),
                option(CONFIG, "FILE", "The settings file. Default: " + places + ".")
                        .build());
    }

    /** As {@link #parse}, for a command that also takes every display option. */
    public static Arguments parseWithDisplayOptions(CommandSpec command, List<String> line) {
        for (OptionSpec option : generalOptions()) {
            command.addOption(option);
        }
        for (Setting<?> setting : Setting.all()) {
            command.addOption(option(setting).build());
        }
        return parse(command, line);
    }

    /** Parses a line for a command that has only options. Any word that is not one of them is kept, for now. */
    public static Arguments parse(CommandSpec command, List<String> line) {
        PositionalParamSpec rest = PositionalParamSpec.builder()
                .index("0..*")
                .arity("0..*")
                .type(String[].class)
                .build();
        // "@home", "-5 °C" and "-hello" are text.
        command.addPositional(rest)
                .parser()
                .expandAtFiles(false)
                .unmatchedOptionsArePositionalParams(true)
                .posixClusteredShortOptionsAllowed(false)
                .overwrittenOptionsAllowed(true)
                .trimQuotes(false);
        try {
            ParseResult parsed =
                    new CommandLine(command.interpolateVariables(false)).parseArgs(line.toArray(new String[0]));
            List<String> words = rest.originalStringValues();
            int literal = line.contains("--") ? line.size() - line.indexOf("--") - 1 : 0;
            return new Arguments(parsed, words, words.subList(0, words.size() - literal));
        } catch (ParameterException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** Refuses a word that looks like an option, or like one whose dashes a web page has run together. */
    public Arguments checked() {
        for (String word : doubtful) {
            String name = word.split("=", 2)[0];
            String retyped = name.replaceFirst("^[-‐-―−]{1,2}", "--");
            if (!retyped.equals(name) && parsed.commandSpec().optionsMap().containsKey(retyped)) {
                throw new IllegalArgumentException(
                        Spelling.quote(name) + " is not an option; type " + retyped + ", with two plain hyphens");
            }
            if (name.matches("--?\\p{L}[^ ]*")) {
                throw unknown(parsed.commandSpec(), name);
            }
        }
        return this;
    }

    private static IllegalArgumentException unknown(CommandSpec command, String name) {
        return new IllegalArgumentException("there is no option " + Spelling.quote(name) + " here; "
                + Spelling.nearest(name, command.optionsMap().keySet())
                        .map(nearest -> "did you mean " + nearest + "?")
                        .orElse("see 'lcmctl --help', or put -- before text that starts with a dash"));
    }

    /** Returns the line without its first word, which names the command. */
    public Arguments afterFirstWord() {
        return new Arguments(
                parsed,
                words.subList(1, words.size()),
                doubtful.subList(Math.min(1, doubtful.size()), doubtful.size()));
    }

    /** Lays the display options over settings. The last mention wins, but those of buttons, input devices and pins add up. */
    public Settings layOver(Settings file, Setting<?>... except) {
        Settings result = file;
        Map<String, Integer> mentions = new HashMap<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            String value = option.typedValues()
                    .get(mentions.merge(option.longestName(), 1, Integer::sum) - 1)
                    .toString();
            Setting<?> setting =
                    Setting.find(option.longestName().substring("--".length())).orElse(null);
            if (option.longestName().equals(SIM) && value.equals("true")) {
                result = Setting.BACKEND.set(result, Setting.Backend.SIM);
            } else if (setting != null && !List.of(except).contains(setting)) {
                boolean adds = (setting == Setting.INPUT || setting == Setting.BUTTONS) && setting.isOption(result);
                result = setting.parse(result, adds ? setting.text(result).orElseThrow() + "," + value : value);
            }
        }
        return result;
    }

    /** Returns an option's value; the last, if it was given several times. */
    public Optional<String> value(String name) {
        return Optional.ofNullable(parsed.matchedOption(name))
                .map(option -> option.<Object>getValue().toString());
    }

    /** Returns whether a switch is on. */
    public boolean has(String name) {
        return value(name).equals(Optional.of("true"));
    }
}
