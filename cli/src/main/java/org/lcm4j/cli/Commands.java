package org.lcm4j.cli;

import java.util.List;
import org.lcm4j.cli.command.BacklightCommand;
import org.lcm4j.cli.command.ContrastCommand;
import org.lcm4j.cli.command.ControlCommands;
import org.lcm4j.cli.command.DrawingCommands;
import org.lcm4j.cli.command.KeyCommands;
import org.lcm4j.cli.command.PageCommands;
import org.lcm4j.cli.command.PlayCommand;
import org.lcm4j.cli.command.StatusCommand;
import org.lcm4j.cli.command.TextCommand;
import org.lcm4j.cli.command.WiringCommand;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.serve.ServeCommand;
import org.lcm4j.cli.setup.SetupCommand;
import org.lcm4j.cli.setup.doctor.DoctorCommand;
import org.lcm4j.cli.setup.inspect.InspectCommand;

/** The list of commands. */
final class Commands {
    /** In the order of the help. */
    static final List<String> NAMES =
            List.of(("demo modules wiring setup doctor inspect text bar image qr pattern clear play"
                            + " dismiss show set page backlight contrast sleep wake power-down status keys menu press serve screenshot raw")
                    .split(" "));

    private Commands() {}

    /** Returns the command with this name. Only the one that runs is ever loaded. */
    static Command create(String name) {
        return switch (name) {
            case "demo" -> DrawingCommands.demo();
            case "modules" -> ControlCommands.modules();
            case "wiring" -> new WiringCommand();
            case "setup" -> new SetupCommand();
            case "doctor" -> new DoctorCommand();
            case "inspect" -> new InspectCommand();
            case "text" -> new TextCommand();
            case "image" -> DrawingCommands.image();
            case "bar" -> DrawingCommands.bar();
            case "qr" -> DrawingCommands.qr();
            case "pattern" -> DrawingCommands.pattern();
            case "clear" -> DrawingCommands.clear();
            case "play" -> new PlayCommand();
            case "dismiss" -> ControlCommands.dismiss();
            case "show" -> PageCommands.show();
            case "set" -> PageCommands.set();
            case "page" -> PageCommands.page();
            case "backlight" -> new BacklightCommand();
            case "contrast" -> new ContrastCommand();
            case "sleep" -> ControlCommands.sleep();
            case "wake" -> ControlCommands.wake();
            case "power-down" -> ControlCommands.powerDown();
            case "keys" -> KeyCommands.keys();
            case "menu" -> KeyCommands.menu();
            case "press" -> KeyCommands.press();
            case "status" -> new StatusCommand();
            case "serve" -> new ServeCommand();
            case "screenshot" -> ControlCommands.screenshot();
            case "raw" -> ControlCommands.raw();
            default -> throw new IllegalStateException("there is no command " + name);
        };
    }
}
