package org.lcm4j.cli.command;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lcm4j.Modules;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.cli.command.io.Table;
import org.lcm4j.internal.OutputFiles;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.settings.ModuleNames;
import org.lcm4j.internal.settings.Quantities;
import org.lcm4j.sim.internal.render.Snapshot;

/** The small commands that draw nothing. */
public final class ControlCommands {
    private static final Option DATA =
            Option.valued("--data", "BYTES", "Bytes in hex to send as data, after the commands.");
    private static final Option FORMAT = Option.oneOf(
            "--format",
            Snapshot.values(),
            "A lifelike picture, the exact dots, or text. Default: by the file's name, and txt for -.");

    private ControlCommands() {}

    public static Command sleep() {
        return new Usage("blank the glass and save power")
                .details(
                        "The picture is kept for 'lcmctl wake', and may be replaced meanwhile. The backlight stays as it is.")
                .example("Go dark for the night", "lcmctl sleep && lcmctl backlight off")
                .runs(call -> call.display().change(Change.Action.SLEEP));
    }

    public static Command wake() {
        return new Usage("show the picture again after sleep")
                .example("Bring the picture back", "lcmctl wake")
                .runs(call -> call.display().change(Change.Action.WAKE));
    }

    public static Command dismiss() {
        return new Usage("remove every message and alert")
                .details(
                        "That is whatever was drawn with --for or --alert, by any command or program. The picture and menus stay.")
                .example("End an alarm", "lcmctl dismiss")
                .runs(call -> {
                    Optional<ChosenDisplay> served = call.servedDisplay();
                    if (served.isPresent()) {
                        served.get().change(Change.Action.DISMISS);
                    } else {
                        call.locator(call.settings()).dismissWithoutServer();
                    }
                });
    }

    public static Command powerDown() {
        return new Usage("make it safe to cut the module's supply")
                .details(
                        "The backlight goes off and the glass is discharged. The next drawing starts the module again.")
                .example("Before you pull the plug", "lcmctl power-down")
                .runs(call -> call.display().change(Change.Action.POWER_DOWN));
    }

    public static Command raw() {
        return new Usage("send bytes to the controller as they are")
                .details(
                        "Nothing is checked, and a wrong command can raise the drive voltage past the module's limit."
                                + " The next drawing or self-repair undoes most of them; to keep a command, put it in the start-up setting.")
                .takes(Usage.Count.ANY, Option.argument("BYTE", "A command in hex, such as a7 or 0xa7."))
                .option(DATA)
                .example("Invert a graphic module", "lcmctl raw a7")
                .example("Write 'Hi' at the start of a character module", "lcmctl raw 80 --data '48 69'")
                .runs(call -> {
                    byte[] commands = bytes(String.join(" ", call.arguments()));
                    byte[] data = bytes(call.value(DATA).orElse(""));
                    if (commands.length + data.length == 0) {
                        throw new IllegalArgumentException("raw needs bytes in hex, as in: lcmctl raw a7");
                    }
                    call.display().change(new Change.Raw(commands, data));
                });
    }

    private static byte[] bytes(String hex) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (!hex.isBlank()) {
            Quantities.bytes(hex).forEach(bytes::write);
        }
        return bytes.toByteArray();
    }

    public static Command screenshot() {
        return new Usage("save what a running server shows")
                .takes(
                        Usage.Count.ONE,
                        Option.argument(Option.FILE, "Ends in .png, .pbm or .txt; - is standard output."))
                .option(FORMAT)
                .example("See a remote kiosk's glass", "lcmctl screenshot glass.png")
                .example("Read it in the terminal", "lcmctl screenshot -")
                .runs(ControlCommands::screenshot);
    }

    private static void screenshot(Invocation call) throws IOException {
        String name = call.arguments().get(0);
        Optional<Snapshot> format = call.choice(FORMAT, Snapshot.values());
        Optional<Path> file = name.equals("-")
                ? Optional.empty()
                : Optional.of(call.path(name)).map(OutputFiles::checkWritable);
        Snapshot kind = format.or(() -> file.map(Snapshot::of)).orElse(Snapshot.TXT);
        if (file.isEmpty() && kind != Snapshot.TXT && call.terminal().isScreen()) {
            throw new IllegalArgumentException("standard output is a terminal; redirect the picture, or name a file");
        }
        byte[] picture =
                call.servedDisplay("only a server knows the picture").session().ask(Query.screenshot(kind));
        if (file.isEmpty()) {
            call.print(picture);
        } else if (Files.exists(file.get()) && !Files.isRegularFile(file.get())) {
            Files.write(file.get(), picture);
        } else {
            OutputFiles.replace(file.get(), picture);
        }
    }

    public static Command modules() {
        return new Usage("list the modules that are known by name")
                .example("Find your module's id", "lcmctl modules")
                .runs(ControlCommands::listModules);
    }

    private static void listModules(Invocation call) throws IOException {
        Table table = new Table().row("Id", "Module", "Size", "Buses", "VDD");
        boolean fromDatasheets = true;
        for (LcdModule module : Modules.all()) {
            if (fromDatasheets && !module.isFromDatasheet()) {
                fromDatasheets = false;
                table.row("\nNot from a datasheet; set up as other drivers do:");
            }
            String part = module.partNumber();
            String size = module instanceof GraphicModule dots
                    ? dots.width() + "x" + dots.height()
                    : ((CharacterModule) module).columns() + "x" + ((CharacterModule) module).rows();
            String buses = module.buses().stream().map(BusKind::toString).collect(Collectors.joining(" "));
            String name = part.startsWith(module.maker()) ? part : module.maker() + " " + part;
            table.row(module.id(), name, size, buses, module.supply().toString());
        }
        String others = String.join("|", ModuleNames.controllers());
        call.print(table + "\nFor another, give its --size and --module " + others + ".\n");
    }
}
