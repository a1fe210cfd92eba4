package org.lcm4j.cli;

import java.util.Optional;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.command.BacklightCommand;
import org.lcm4j.cli.command.ContrastCommand;
import org.lcm4j.cli.command.ControlCommands;
import org.lcm4j.cli.command.DrawingCommands;
import org.lcm4j.cli.command.KeyCommands;
import org.lcm4j.cli.command.ModulesCommand;
import org.lcm4j.cli.command.PlayCommand;
import org.lcm4j.cli.command.ServeCommand;
import org.lcm4j.cli.command.StatusCommand;
import org.lcm4j.cli.command.TextCommand;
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
    BAR,
    IMAGE,
    QR,
    PATTERN,
    CLEAR,
    PLAY,
    BACKLIGHT,
    CONTRAST,
    SLEEP,
    WAKE,
    POWER_DOWN,
    STATUS,
    KEYS,
    MENU,
    PRESS,
    SERVE,
    SCREENSHOT,
    RAW;

    /** Returns the command itself. */
    public Command create() {
        return switch (this) {
            case DEMO -> DrawingCommands.demo();
            case MODULES -> new ModulesCommand();
            case WIRING -> new WiringCommand();
            case SETUP -> new SetupCommand();
            case DOCTOR -> new DoctorCommand();
            case INSPECT -> new InspectCommand();
            case TEXT -> new TextCommand();
            case IMAGE -> DrawingCommands.image();
            case BAR -> DrawingCommands.bar();
            case QR -> DrawingCommands.qr();
            case PATTERN -> DrawingCommands.pattern();
            case CLEAR -> DrawingCommands.clear();
            case PLAY -> new PlayCommand();
            case BACKLIGHT -> new BacklightCommand();
            case CONTRAST -> new ContrastCommand();
            case SLEEP -> ControlCommands.sleep();
            case WAKE -> ControlCommands.wake();
            case POWER_DOWN -> ControlCommands.powerDown();
            case KEYS -> KeyCommands.keys();
            case MENU -> KeyCommands.menu();
            case PRESS -> KeyCommands.press();
            case STATUS -> new StatusCommand();
            case SERVE -> new ServeCommand();
            case SCREENSHOT -> ControlCommands.screenshot();
            case RAW -> ControlCommands.raw();
        };
    }

    /** Returns the command that a word names. */
    static Optional<Commands> named(String word) {
        int index = OptionValues.namesOf(values()).indexOf(word);
        return index < 0 ? Optional.empty() : Optional.of(values()[index]);
    }

    /** Returns whether it runs a server, or checks or saves its settings. */
    boolean usesServerSettings() {
        return this == SERVE || this == SETUP || this == DOCTOR;
    }

    /** Returns the word that names it. */
    public String word() {
        return OptionValues.nameOf(this);
    }
}
