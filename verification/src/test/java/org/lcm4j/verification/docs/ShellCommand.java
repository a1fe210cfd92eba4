package org.lcm4j.verification.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A call of {@code lcmctl} or {@code curl} in a block of shell.
 *
 * @param producer the words of the command that is piped into it, if there is one
 */
record ShellCommand(String program, List<String> words, List<String> producer) {
    private static final String WORDS = "(?:'[^']*'|\"[^\"]*\"|[^|;&<>#)\n])*";
    // A command begins a line, or follows an operator, sudo, or the times of a crontab.
    private static final Pattern COMMAND = Pattern.compile("(?m)(?:^(?<producer>[^|\n]*)\\| *|^ *|[|;&(] *|sudo |\\* +"
            + "|(?<xargs>xargs ))(?:\\./)?(?<program>lcmctl|curl) (?<words>" + WORDS + ")");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|(\\S+)");

    static List<ShellCommand> in(Manual.Block block) {
        List<ShellCommand> commands = new ArrayList<>();
        Matcher command = COMMAND.matcher(block.text().replace("\\\n", " "));
        while (command.find()) {
            String fromXargs = command.group("xargs") == null ? "" : " 40";
            String producer = command.group("producer");
            commands.add(new ShellCommand(
                    command.group("program"),
                    split(command.group("words") + fromXargs),
                    producer == null ? List.of() : split(producer)));
        }
        return commands;
    }

    private static List<String> split(String words) {
        return WORD.matcher(words)
                .results()
                .map(word -> word.group(1) != null
                        ? word.group()
                        : word.group().substring(1, word.group().length() - 1))
                .toList();
    }

    boolean hasAny(String... wanted) {
        return List.of(wanted).stream().anyMatch(words::contains);
    }

    @Override
    public String toString() {
        return program + " " + String.join(" ", words);
    }
}
