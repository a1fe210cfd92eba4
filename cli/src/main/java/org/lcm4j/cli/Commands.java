package org.lcm4j.cli;

import java.util.Optional;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.command.BacklightCommand;
import org.lcm4j.cli.command.ClearCommand;
import org.lcm4j.cli.command.ContrastCommand;
import org.lcm4j.cli.command.DemoCommand;
import org.lcm4j.cli.command.ImageCommand;
import org.lcm4j.cli.command.ModulesCommand;
import org.lcm4j.cli.command.PatternCommand;
import org.lcm4j.cli.command.PlayCommand;
import org.lcm4j.cli.command.QrCommand;
import org.lcm4j.cli.command.ScreenshotCommand;
import org.lcm4j.cli.command.ServeCommand;
import org.lcm4j.cli.command.SleepCommand;
import org.lcm4j.cli.command.StatusCommand;
import org.lcm4j.cli.command.TextCommand;
import org.lcm4j.cli.command.WakeCommand;
import org.lcm4j.cli.command.WiringCommand;
import org.lcm4j.cli.doctor.DoctorCommand;
import org.lcm4j.cli.inspect.InspectCommand;
import org.lcm4j.cli.setup.SetupCommand;

/** The list of commands. Only the one that runs is ever loaded. */
public enum Commands {
    DEMO,
    MODULES,
    WIRING,
    SETUP,
    DOCTOR,
    INSPECT,
    TEXT,
    IMAGE,
    QR,
    PATTERN,
    CLEAR,
    PLAY,
    BACKLIGHT,
    CONTRAST,
    SLEEP,
    WAKE,
    STATUS,
    SERVE,
    SCREENSHOT;

    /** Returns the command itself. */
    public Command create() {
        return switch (this) {
            case DEMO -> new DemoCommand();
            case MODULES -> new ModulesCommand();
            case WIRING -> new WiringCommand();
            case SETUP -> new SetupCommand();
            case DOCTOR -> new DoctorCommand();
            case INSPECT -> new InspectCommand();
            case TEXT -> new TextCommand();
            case IMAGE -> new ImageCommand();
            case QR -> new QrCommand();
            case PATTERN -> new PatternCommand();
            case CLEAR -> new ClearCommand();
            case PLAY -> new PlayCommand();
            case BACKLIGHT -> new BacklightCommand();
            case CONTRAST -> new ContrastCommand();
            case SLEEP -> new SleepCommand();
            case WAKE -> new WakeCommand();
            case STATUS -> new StatusCommand();
            case SERVE -> new ServeCommand();
            case SCREENSHOT -> new ScreenshotCommand();
        };
    }

    /** Returns the command that a word names. */
    static Optional<Commands> named(String word) {
        int index = OptionValues.namesOf(values()).indexOf(word);
        return index < 0 ? Optional.empty() : Optional.of(values()[index]);
    }

    /** Returns the word that names it. */
    public String word() {
        return OptionValues.nameOf(this);
    }
}
