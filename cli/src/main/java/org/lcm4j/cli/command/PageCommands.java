package org.lcm4j.cli.command;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.page.LivePages;
import org.lcm4j.internal.page.Page;
import org.lcm4j.internal.page.PageFile;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.PageControl;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.SessionJson;
import org.lcm4j.internal.settings.Setting;

/** The commands for pages and their values. */
public final class PageCommands {
    private static final Option PAGE = Option.valued("--page", "NAME", "Which page of the file. Default: the first.");

    private PageCommands() {}

    public static Command show() {
        return new Usage("draw one page of a file, once")
                .details(
                        "The file has [[page]] tables, as the settings file may. Its values are read once, for three seconds at most;"
                                + " those that are pushed come from the server. Standard input may name no file and no command.")
                .takes(Usage.Count.ONE, Option.argument(Option.FILE, "The pages; - is standard input."))
                .option(PAGE, Placement.ROW, Placement.FOR, Placement.ALERT)
                .example("Preview a page with no hardware", "lcmctl --sim show boiler.toml --page boiler")
                .runs(PageCommands::show);
    }

    private static void show(Invocation call) throws IOException {
        Placement placement = new Placement(call);
        ChosenDisplay display = placement.display;
        String name = call.arguments().get(0);
        String text = name.equals(TextInput.STANDARD_INPUT) ? TextInput.readAll(call, name) : null;
        Optional<String> table = Setting.DISPLAY.in(display.settings());
        Map<String, PageControl.Reading> served =
                display.session().ask(Query.PAGES).values();
        PageFile file = text == null
                ? PageFile.read(call.path(name), table, served.keySet())
                : PageFile.parse(text, table, served.keySet());
        LivePages pages = call.closeAtEnd(new LivePages(display::report, call::warn, () -> {}));
        pages.borrow(served);
        pages.load(file, placement.shape());
        List<Page> parts = pages.partsOf(
                call.value(PAGE).or(() -> pages.names().stream().findFirst()).orElse(""));
        if (parts.size() > 1) {
            call.warn("this is the first of the " + parts.size()
                    + " screens that the page takes here; a server shows them in turn");
        }
        pages.awaitValues();
        Drawing drawing = placement
                .shape()
                .drawn(pages.fill(parts.get(0), placement.shape().locale()), placement.missing::add);
        pages.close();
        placement.showAndFinish(drawing);
    }

    public static Command set() {
        return new Usage("push values to a running server's pages")
                .details(
                        "Each needs a table [value.NAME] with no source in the server's settings. With no argument, it reads"
                                + " such pairs from standard input, one a line, or a JSON object.")
                .takes(Usage.Count.ANY, Option.argument("NAME=VALUE", "A value's name and its text."))
                .example("Report a door", "lcmctl set door=open")
                .runs(call -> {
                    boolean isPiped =
                            call.arguments().isEmpty() || call.arguments().equals(List.of(TextInput.STANDARD_INPUT));
                    String text = isPiped
                            ? TextInput.readAll(call, TextInput.STANDARD_INPUT).strip()
                            : "";
                    Change.SetValues values = text.startsWith("{")
                            ? ofJson(text)
                            : ofPairs(
                                    isPiped
                                            ? text.lines()
                                                    .filter(line -> !line.isBlank())
                                                    .toList()
                                            : call.arguments());
                    call.servedDisplay("only a server has values").change(values);
                });
    }

    private static Change.SetValues ofPairs(List<String> pairs) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String pair : pairs.isEmpty() ? List.of("") : pairs) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2) {
                throw new IllegalArgumentException(
                        "expected NAME=VALUE, such as door=open, not " + Spelling.quote(pair));
            }
            values.put(parts[0], parts[1]);
        }
        return new Change.SetValues(values, List.of());
    }

    private static Change.SetValues ofJson(String text) {
        JsonObject object;
        try {
            object = SessionJson.GSON.fromJson(text, JsonObject.class);
        } catch (JsonParseException e) {
            throw new IllegalArgumentException(
                    "the input starts with { but is no JSON object; write one such as {\"door\": \"open\"}", e);
        }
        Map<String, String> values = new LinkedHashMap<>();
        List<String> absent = new ArrayList<>();
        object.asMap().forEach((name, value) -> {
            if (value.isJsonNull()) {
                absent.add(name);
            } else {
                values.put(name, value.isJsonPrimitive() ? value.getAsString() : value.toString());
            }
        });
        return new Change.SetValues(values, absent);
    }

    public static Command page() {
        return new Usage("turn a running server to a page")
                .takes(
                        Usage.Count.ONE,
                        Option.argument("NAME", "A page's name, or next or previous.")
                                .suggesting(List.of("next", "previous")))
                .example("Go on to the next page", "lcmctl page next")
                .runs(call -> call.servedDisplay("only a server turns pages")
                        .change(new Change.TurnPage(call.arguments().get(0))));
    }
}
