package org.lcm4j.cli;

import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Tells picocli of options and commands. It is done in code, since annotations would be read at every start. */
final class Specs {
    private Specs() {}

    static OptionSpec of(Option option) {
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
    static CommandSpec of(Usage usage, List<Option> options) {
        CommandSpec spec = CommandSpec.create().interpolateVariables(false);
        options.forEach(option -> spec.addOption(of(option)));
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
