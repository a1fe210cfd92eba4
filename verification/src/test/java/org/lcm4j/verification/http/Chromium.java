package org.lcm4j.verification.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One tab of the headless Chromium on the PATH, driven through its DevTools pipe. */
final class Chromium implements AutoCloseable {
    private static final String COMMAND = """
            exec chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
            --disable-component-update --disable-sync --disable-dev-shm-usage --remote-debugging-pipe \
            --user-data-dir="$1" $([ "$(id -u)" != 0 ] || echo --no-sandbox) 3<&0 4>&1 >/dev/null 2>&1""";

    private final Process process;
    private final Scanner messages;
    private final List<String> events = new ArrayList<>();
    private String session = "";
    private int lastId;

    Chromium(Path profile) throws IOException {
        process = new ProcessBuilder("sh", "-c", COMMAND, "sh", profile.toString()).start();
        messages = new Scanner(process.getInputStream(), UTF_8).useDelimiter("\0");
        String tab = field(call("Target.createTarget", "'url':'about:blank'"), "targetId");
        String attached = call("Target.attachToTarget", "'flatten':true,'targetId':'" + tab + "'");
        session = "'sessionId':'" + field(attached, "sessionId") + "',";
        for (String domain : List.of("Network", "Runtime", "Log")) {
            call(domain + ".enable", "");
        }
    }

    /** Sends a command whose JSON is written with single quotes, and returns the reply. */
    String call(String method, String parameters) throws IOException {
        String message =
                "{'id':" + ++lastId + "," + session + "'method':'" + method + "','params':{" + parameters + "}}";
        process.getOutputStream().write((message.replace('\'', '"') + "\0").getBytes(UTF_8));
        process.getOutputStream().flush();
        while (messages.hasNext()) {
            String reply = messages.next();
            if (reply.startsWith("{\"id\":" + lastId + ",")) {
                assertThat(reply).as(method).doesNotContain("\"error\":{");
                return reply;
            }
            events.add(reply);
        }
        throw new IOException("chromium has ended; is Debian's chromium package installed?");
    }

    /** Returns a script's value as text. Its strings are written in backticks. */
    String evaluate(String script) throws IOException {
        String reply = call("Runtime.evaluate", "'expression':'String(" + script + ")'");
        assertThat(reply).as(script).doesNotContain("exceptionDetails");
        return field(reply, "value");
    }

    void await(String condition) throws IOException, InterruptedException {
        for (int tries = 0; !evaluate(condition).equals("true"); tries++) {
            assertThat(tries).as("tries of %s", condition).isLessThan(600);
            Thread.sleep(100);
        }
    }

    void open(String url, int width, int height) throws IOException {
        call(
                "Emulation.setDeviceMetricsOverride",
                "'width':%d,'height':%d,'deviceScaleFactor':1,'mobile':%b".formatted(width, height, width < height));
        call("Emulation.setTouchEmulationEnabled", "'enabled':" + (width < height));
        call("Page.navigate", "'url':'" + url + "'");
    }

    void pressKey(String key, int code) throws IOException {
        String text = key.equals("Enter") ? ",'text':'\\r'" : "";
        for (String type : List.of("keyDown", "keyUp")) {
            call(
                    "Input.dispatchKeyEvent",
                    "'type':'%s','key':'%s','windowsVirtualKeyCode':%d%s".formatted(type, key, code, text));
        }
    }

    /** Opens a further window, which is left to itself. */
    void openWindow(String url) throws IOException {
        call("Target.createTarget", "'newWindow':true,'url':'" + url + "'");
    }

    /** Puts a finger down or moves it, so far across an element; or lifts it. */
    void touch(String type, String element, double share) throws IOException {
        String point =
                evaluate("(b => `x:${b.left + b.width * %s},y:${b.top + b.height / 2}`)(%s.getBoundingClientRect())"
                        .formatted(share, element));
        call(
                "Input.dispatchTouchEvent",
                "'type':'touch%s','touchPoints':[%s]"
                        .formatted(type, type.equals("End") ? "" : "{" + point.replaceAll("([xy]):", "'$1':") + "}"));
    }

    void tap(String element) throws IOException {
        evaluate(element + ".scrollIntoView({block: `nearest`})");
        touch("Start", element, 0.5);
        touch("End", element, 0.5);
    }

    void screenshot(String name) throws IOException {
        String png = field(call("Page.captureScreenshot", "'captureBeyondViewport':true"), "data");
        Files.write(
                Files.createDirectories(Path.of("target/page")).resolve(name),
                Base64.getDecoder().decode(png));
    }

    /** Returns the events of one kind that have come so far. */
    List<String> events(String method) throws IOException {
        evaluate("0");
        return events.stream()
                .filter(event -> event.startsWith("{\"method\":\"" + method + "\""))
                .toList();
    }

    static String field(String json, String name) {
        Matcher value = Pattern.compile("\"" + name + "\":\"([^\"]*)\"").matcher(json);
        assertThat(value.find()).as("%s in %s", name, json).isTrue();
        return value.group(1);
    }

    @Override
    public void close() throws IOException {
        // Chromium shuts down when its pipe closes.
        process.getOutputStream().close();
        process.onExit().join();
    }
}
