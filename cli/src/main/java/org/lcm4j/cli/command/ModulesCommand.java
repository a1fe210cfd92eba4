package org.lcm4j.cli.command;

import java.io.IOException;
import org.lcm4j.Modules;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.cli.io.Table;
import org.lcm4j.internal.settings.ModuleNames;

/** {@code lcmctl modules}. */
public final class ModulesCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("list the modules that are known by name").example("Find your module's id", "lcmctl modules");
    }

    @Override
    public void run(Invocation call) throws IOException {
        Table table = new Table().row("Id", "Module", "Size", "Buses", "VDD");
        boolean fromDatasheets = true;
        for (LcdModule module : Modules.all()) {
            if (fromDatasheets && !module.isFromDatasheet()) {
                fromDatasheets = false;
                table.line("").line("Not from a datasheet; set up as other drivers do:");
            }
            table.row(
                    module.id(),
                    name(module),
                    size(module),
                    String.join(
                            " ", module.buses().stream().map(BusKind::toString).toList()),
                    module.supply().toString());
        }
        table.line("")
                .line("For another panel, give its --size and --module " + String.join("|", ModuleNames.controllers())
                        + ".");
        call.print(table.toString());
    }

    private static String name(LcdModule module) {
        String part = module.partNumber();
        return part.startsWith(module.maker()) ? part : module.maker() + " " + part;
    }

    private static String size(LcdModule module) {
        if (module instanceof CharacterModule cells) {
            return cells.columns() + "x" + cells.rows();
        }
        GraphicModule dots = (GraphicModule) module;
        return dots.width() + "x" + dots.height();
    }
}
